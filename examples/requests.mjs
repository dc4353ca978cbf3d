// Prints the true arrivals and service times of some invented traffic.
//   node examples/requests.mjs > requests.csv
import { requests } from './traffic.mjs';

const rows = requests.map(({ arrival, route, service }) =>
  [new Date(arrival).toISOString(), route, service].join(),
);
console.log(['timestamp,route,service_ms', ...rows].join('\n'));
