import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fromRoot } from './run.js';

const DIST = fromRoot('apps/cli/dist');

/** The text of a command's chunk and of every chunk that is loaded with it. */
function loadedBy(command) {
  const names = new Set(readdirSync(DIST).filter((name) => name.startsWith(`${command}-`)));
  let all = '';
  for (const name of names) {
    const text = readFileSync(`${DIST}/${name}`, 'utf8');
    for (const [, next] of text.matchAll(/(?:from|import)"\.\/([^"]+)"/g)) names.add(next);
    all += text;
  }
  return all;
}

// Loading Observable Plot adds a third to a small command's time. The text sought is its default class name.
test('only the report loads the plotting library', () => {
  const commands = ['solve', 'optimize', 'simulate', 'fit', 'report'];
  expect(commands.filter((name) => loadedBy(name).includes('plot-d6a7b5'))).toEqual(['report']);
});
