import { createRegistry, empirical, erlang, lognormal } from '@fpolicy/distributions';
import { optimize } from '@fpolicy/optimizer';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { withBrowser } from '../../../packages/report/src/pdf/launch.js';
import { folderWith, fromRoot } from './run.js';

const queue = {
  arrivalRate: 0.9,
  startupRate: 3,
  capacity: 20,
  service: erlang({ k: 3, mean: 1 }),
};
const costs = { holding: 5, lostCustomer: 150, perEpisode: 50 };

/** Opens the written page from disk, and fails if it asks for anything else or throws. */
async function explore(steps, flags = []) {
  const folder = folderWith({ 'times.csv': 'job;time\n1;0,5\n2;1,25\n3;0,75\n' });
  expect(folder.run(['explore', '--out', 'page.html', ...flags]).status).toBe(0);
  const url = pathToFileURL(folder.path('page.html')).href;
  const problems = [];
  const failure = await withBrowser(async (browser) => {
    const page = await browser.newPage();
    page.on(
      'request',
      (request) =>
        /^(data|blob):/.test(request.url()) ||
        request.url().startsWith(url) ||
        problems.push(request.url()),
    );
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    const settled = () => page.waitForSelector('body:not([data-status=working])');
    const text = (selector) => page.$eval(selector, (found) => found.textContent);
    const user = {
      ...folder,
      page,
      text,
      settled,
      async open(address) {
        await page.goto('about:blank');
        await page.goto(url + address);
        await settled();
      },
      async type(name, value) {
        await page.$eval(`[name="${name}"]`, (input) => (input.focus(), input.select()));
        await page.keyboard.type(value);
        await settled();
      },
      async choose(name, value) {
        await page.select(`[name="${name}"]`, value);
        await settled();
      },
      async expectToShow({ capacity, threshold, cost, measures }) {
        expect(await text('#headline')).toBe(
          `Close at ${capacity}, and reopen when the count falls to ${threshold}.`,
        );
        const values = await page.$$eval(
          '#measures-table td[title]:not(.label), #cost-table .best:nth-child(2)',
          (cells) => cells.map(({ title }) => +title),
        );
        expect(values).toHaveLength(11);
        [...Object.values(measures), cost].forEach((value, i) =>
          expect(values[i] / value).toBeCloseTo(1, 9),
        );
      },
    };
    await user.open('');
    // A failed step must not look like a failed browser, which would be tried again with another.
    return steps(user).then(
      () => undefined,
      (error) => error,
    );
  });
  if (failure) throw failure;
  expect(problems).toEqual([]);
}

test("the page follows its controls with the library's numbers, and a link restores them", () =>
  explore(async ({ page, type, choose, open, settled, expectToShow }) => {
    await expectToShow(optimize(queue, costs));
    await page.focus('#arrivalRate-slider');
    await page.keyboard.press('ArrowRight');
    await settled();
    await expectToShow(optimize({ ...queue, arrivalRate: 0.91 }, costs));

    await type('capacity', '1000');
    await expectToShow(optimize({ ...queue, arrivalRate: 0.91, capacity: 1000 }, costs));
    await type('capacity', '5..30');
    await choose('service.type', 'lognormal');
    await type('service.cv', '1.5');
    await type('limits.timeInSystemP99', '15');
    const changed = {
      ...queue,
      arrivalRate: 0.91,
      capacity: { from: 5, to: 30 },
      service: lognormal({ mean: 1, cv: 1.5 }),
    };
    const best = optimize(changed, costs, { limits: { timeInSystemP99: 15 } });
    await expectToShow(best);

    await page.waitForFunction(() => location.hash.includes('P99=15'));
    await open(new URL(page.url()).hash);
    await expectToShow(best);
  }));

test('every distribution has a working form', () =>
  explore(async ({ choose, page, expectToShow }) => {
    const registry = createRegistry();
    for (const { name } of registry.plugins) {
      await choose('service.type', name);
      await expectToShow(
        optimize({ ...queue, service: registry.create(registry.example(name)) }, costs),
      );
    }
    await choose('service.type', 'exponential');
    await choose('form', '1');
    expect(
      await page.$$eval('#parameters input[name]', (inputs) => inputs.map(({ name }) => name)),
    ).toEqual(['service.rate']);
  }));

test('a plugin gets its form too', () =>
  explore(
    async ({ choose, type, expectToShow }) => {
      await choose('service.type', 'shifted-exponential');
      await type('service.shift', '0');
      await expectToShow(optimize({ ...queue, service: erlang({ k: 1, mean: 1 }) }, costs));
    },
    ['--plugin', fromRoot('examples/plugin-shifted-exponential/dist/index.js')],
  ));

test('a bad value is named beside its field, and the last result stays, marked', () =>
  explore(async ({ type, text, page, expectToShow }) => {
    await type('costs.holding', '-');
    expect(await text('[id="costs.holding-fault"]')).toMatch(/^Cannot be "-"/);
    expect(await text('#status')).toMatch(/^Out of date/);
    expect(await page.$eval('#download', ({ disabled }) => disabled)).toBe(true);
    await expectToShow(optimize(queue, costs));
    await type('costs.holding', '2');
    expect(await text('[id="costs.holding-fault"]')).toBe('');
    await expectToShow(optimize(queue, { ...costs, holding: 2 }));
  }));

test('dropped times are used, and the downloaded study gives the same numbers', () =>
  explore(async ({ page, path, run, read, expectToShow }) => {
    await page.evaluate((csv) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([csv], 'times.csv'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, read('times.csv'));
    await page.waitForFunction(() =>
      document.querySelector('#advice').textContent.includes('empirical'),
    );
    await expectToShow(
      optimize({ ...queue, service: empirical({ samples: [0.5, 1.25, 0.75] }) }, costs),
    );

    const session = await page.createCDPSession();
    await session.send('Browser.setDownloadBehavior', {
      behavior: 'allow',
      downloadPath: path('.'),
    });
    await page.click('#download');
    await expect.poll(() => existsSync(path('study.yaml')), { timeout: 60_000 }).toBe(true);
    expect(run('report study.yaml --format html').status).toBe(0);
    await expectToShow(JSON.parse(read('out/results.json')).best);
  }));

test('heavy work gives way to the next change', () =>
  explore(async ({ page, open, type, expectToShow }) => {
    await open('#capacity=30');
    await page.evaluate(() => (location.hash = '#service.type=pareto&capacity=60000'));
    await page.waitForSelector('body[data-status=working]');
    await type('capacity', '9');
    const registry = createRegistry();
    await expectToShow(
      optimize(
        { ...queue, capacity: 9, service: registry.create(registry.example('pareto')) },
        costs,
      ),
    );
  }));

test('text from the address stays text, and a phone needs no sideways scroll', () =>
  explore(async ({ page, open, text }) => {
    await page.setViewport({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const markup = encodeURIComponent('"><img src=x>');
    await open(`#arrivalRate=${markup}&service.type=${markup}`);
    expect(await text('#arrivalRate-fault')).toContain('<img src=x>');
    expect(await page.$('img')).toBeNull();
  }));
