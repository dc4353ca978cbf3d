// Turns templates, styles, fonts and formulas into modules, so that a bundle needs no other file.
import katex from 'katex';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);
const asset = (name: string): string => readFileSync(`assets/${name}`, 'utf8');
const source = (path: string): string =>
  `src:url(data:font/woff2;base64,${readFileSync(resolve(path), 'base64')})`;

function textFonts(): string {
  const ranges = JSON.parse(
    readFileSync(resolve('@fontsource/source-sans-3/unicode.json'), 'utf8'),
  );
  const faces = ['cyrillic', 'greek', 'latin-ext', 'latin'].flatMap((subset) =>
    [400, 600].map((weight) => {
      const file = source(
        `@fontsource/source-sans-3/files/source-sans-3-${subset}-${weight}-normal.woff2`,
      );
      return `@font-face{font-family:'Source Sans 3';font-weight:${weight};${file};unicode-range:${ranges[subset]}}`;
    }),
  );
  return `/* Source Sans 3, by Adobe, under the SIL Open Font License 1.1 */${faces.join('')}`;
}

function mathStyles(): string {
  const styles = readFileSync(resolve('katex/dist/katex.min.css'), 'utf8').replace(
    /@font-face\{[^}]*\}/g,
    (face) => {
      const [, file] =
        /fonts\/(KaTeX_(?:Main-Regular|Math-Italic|Size2-Regular)\.woff2)/.exec(face) ?? [];
      return file ? face.replace(/src:[^}]*/, source(`katex/dist/fonts/${file}`)) : '';
    },
  );
  return `/* KaTeX, by Khan Academy and contributors, under the MIT licence */${styles}`;
}

const typeset = (tex: string): string =>
  katex.renderToString(`\\displaystyle ${tex}`).replace(/ xmlns="[^"]*"/g, '');
const cost = (busy: string): string =>
  typeset(String.raw`TC(F) = C_h L_s + C_b ${busy} + C_s P_s + C_{bl}\,\lambda P_{bl}`);

function write(name: string, constants: Record<string, unknown>): void {
  const lines = Object.entries(constants).map(
    ([key, value]) =>
      `export const ${key}${typeof value === 'string' ? ': string' : ''} = ${JSON.stringify(value)};\n`,
  );
  writeFileSync(`src/generated/${name}.ts`, lines.join(''));
}

mkdirSync('src/generated', { recursive: true });
write('chart-css', { CHART_CSS: asset('chart.css') });
write('report', {
  TEMPLATE: asset('report.hbs'),
  TABLE_TEMPLATE: asset('table.hbs'),
  REPORT_CSS: asset('report.css'),
  FONT_CSS: textFonts() + mathStyles(),
});
write('formulas', {
  FORMULAS: {
    inSystem: typeset(String.raw`L_s = \sum_{n=1}^{K} n\,(P_{0,n} + P_{1,n})`),
    busy: {
      one: typeset(String.raw`P_b = 1 - P_{0,0} - P_{1,0}`),
      several: typeset(String.raw`B = \sum_{n=1}^{K} \min(n, c)\,(P_{0,n} + P_{1,n})`),
    },
    starting: typeset(String.raw`P_s = \sum_{n=0}^{F} P_{0,n}`),
    lost: typeset(String.raw`P_{bl} = \sum_{n=0}^{K} P_{0,n}`),
    closedAndLost: [
      String.raw`P_{cl} = \sum_{n=0}^{K} P_{0,n}`,
      String.raw`P_{bl} = \frac{\text{arrivals lost}}{\text{all arrivals}}`,
    ].map(typeset),
    cost: { one: cost('P_b'), several: cost('B') },
    further: {
      perEpisode: typeset('{} + C_e R'),
      failedCustomer: typeset(String.raw`{} + C_f\,\lambda P_f`),
      perPlace: typeset('{} + C_K K'),
      perServer: typeset('{} + C_c c'),
      perServiceRate: typeset(String.raw`{} + C_\mu c\,\mu`),
      perStartupRate: typeset(String.raw`{} + C_\beta\,\beta`),
    },
  },
});

// The schema is released under this package's name too.
mkdirSync('dist', { recursive: true });
copyFileSync('../study/study.schema.json', 'dist/study.schema.json');
