export {
  breakdownTable,
  fitTable,
  habitsTable,
  measuresTable,
  percentilesTable,
  rangesTable,
  simulationTable,
} from './policy.js';
export { texts, type Cell, type Table } from './table.js';
