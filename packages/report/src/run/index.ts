export {
  decide,
  probabilitiesOf,
  queueOf,
  systemOf,
  type Decision,
  type System,
} from './decide.js';
