// Half an hour of invented requests: calm traffic, with a burst about every two minutes.

// Lehmer's generator, so that every run gives the same log.
let state = 2007;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
const exponential = (mean) => -mean * Math.log(random());
const normal = () => Math.sqrt(exponential(2)) * Math.cos(2 * Math.PI * random());

const START = Date.parse('2026-03-02T09:00:00Z');
const SECONDS = 1800;
const CALM = { rate: 6, lasts: 110 };
const BURST = { rate: 26, lasts: 8 };

/** Each with its time of arrival and its service time, in milliseconds. */
export const requests = [];
for (let now = 0, phase = CALM; now < SECONDS; phase = phase === CALM ? BURST : CALM) {
  const end = Math.min(now + exponential(phase.lasts), SECONDS);
  while ((now += exponential(1 / phase.rate)) < end) {
    const [route, median] = random() < 0.8 ? ['/search', 160] : ['/cart', 400];
    const service = Math.round(median * Math.exp(0.6 * normal()));
    requests.push({ arrival: Math.trunc(START + 1000 * now), route, service });
  }
  now = end;
}
