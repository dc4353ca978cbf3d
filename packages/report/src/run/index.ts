export {
  decide,
  percentilesOf,
  probabilitiesOf,
  queueOf,
  systemOf,
  type Decision,
} from './decide.js';
