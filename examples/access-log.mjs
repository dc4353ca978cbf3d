// Prints the access log that nginx would write for some invented traffic, in front of four workers.
// A line has the second in which its request ended, and a request time that includes the wait.
//   node examples/access-log.mjs > access.log
import { requests } from './traffic.mjs';

const workersFreeAt = [0, 0, 0, 0];
const served = requests.map(({ arrival, route, service }) => {
  workersFreeAt.sort((x, y) => x - y);
  const end = (workersFreeAt[0] = Math.max(workersFreeAt[0], arrival) + service);
  return { end, route, latency: (end - arrival) / 1000 };
});

const lines = served
  .sort((x, y) => x.end - y.end)
  .map(({ end, route, latency }, i) => {
    const [, day, month, year, time] = new Date(end).toUTCString().split(' ');
    const request = `[${day}/${month}/${year}:${time} +0000] "GET ${route} HTTP/1.1"`;
    return `192.0.2.${1 + (i % 97)} - - ${request} 200 512 "-" "curl/8.5.0" ${latency.toFixed(3)}`;
  });
console.log(lines.join('\n'));
