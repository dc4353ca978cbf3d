// Each folder holds a study and its results as a release saved them. Both must open for ever.
import { loadStudy, runStudy } from '@fpolicy/report';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const here = import.meta.dirname;
const files = readdirSync(here)
  .filter((name) => /^\d+$/.test(name))
  .flatMap((version) => ['study.yaml', 'results.json'].map((name) => [version, name]));

const near = (value) =>
  expect.toSatisfy((found) => Math.abs(found - value) <= 1e-9 * Math.abs(value));

test.each(files)('format %s: %s opens and gives the saved answer', async (version, name) => {
  const saved = JSON.parse(readFileSync(join(here, version, 'results.json'), 'utf8'));
  const results = JSON.parse(JSON.stringify(runStudy(await loadStudy(join(here, version, name)))));
  const answers = ({ best, sweeps }, wrap = (cost) => cost) =>
    [best, ...sweeps.flatMap(({ points }) => points)].map(({ capacity, threshold, cost }) => [
      capacity,
      threshold,
      wrap(cost),
    ]);
  expect(results.study).toMatchObject(saved.study);
  expect(answers(results)).toEqual(answers(saved, near));
  expect(Object.keys(results)).toEqual(expect.arrayContaining(Object.keys(saved)));
});
