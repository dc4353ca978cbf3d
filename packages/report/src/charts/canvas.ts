import * as Plot from '@observablehq/plot';
import type { TimeUnit } from '@fpolicy/study/format';
import { wrap } from '../words/format.js';
import { layOutAxis, raiseExponents, textWidth, type Scale } from './axes.js';
import { MUTED } from './colours.js';
import { lineMarks, pointMarks, stipple } from './marks.js';

// What is marked internal names Plot's types, which a user could not check without more packages.

/** One column of a journal, 87 mm, in CSS pixels. */
export const COLUMN = 330;

/** Where charts are drawn: a browser's document, or linkedom's. */
export interface Canvas {
  readonly document: Document;
  readonly timeUnit?: TimeUnit;
  /** Of one chart, in CSS pixels. Defaults to a journal's column. */
  readonly width?: number;
  readonly height?: number;
  /** The room for several charts or panels side by side, where that is more than `width`. */
  readonly pageWidth?: number;
}

export interface Chart {
  /** Part of its file names. */
  readonly id?: string;
  readonly caption: string;
  readonly key: { readonly label: string; readonly swatch: Element }[];
  readonly svg: Element;
}

/** Plot adds a style sheet to every chart. The page's own does that job once. @internal */
export function draw({ document }: Canvas, options: Plot.PlotOptions): Element {
  const svg = Plot.plot({ document, figure: false, color: { type: 'identity' }, ...options });
  svg.querySelector('style')?.remove();
  for (const name of ['font-family', 'font-size', 'class']) svg.removeAttribute(name);
  raiseExponents(svg);
  return svg;
}

/** @internal */
export function swatch(canvas: Canvas, marks: Plot.Markish): Element {
  const scale = { domain: [-1, 1], axis: null };
  return draw(canvas, { width: 26, height: 15, margin: 0, x: scale, y: scale, marks: [marks] });
}

export function fillSwatch(canvas: Canvas, fill: string): Element {
  const box = { x1: -0.7, x2: 0.7, y1: -0.7, y2: 0.7 };
  return swatch(canvas, Plot.rect([0], { ...box, fill, stroke: MUTED, strokeWidth: 0.5 }));
}

export function stippleSwatch(canvas: Canvas): Element {
  return swatch(canvas, stipple([-0.5, 0, 0.5].map((x) => [x, 0])));
}

export function lineKey(canvas: Canvas, names: string[], dots: boolean): Chart['key'] {
  const across = [-1, 1].map((x) => [x, 0] as const);
  return names.map((label, i) => ({
    label,
    swatch: swatch(canvas, [
      lineMarks(across, i, false),
      dots ? lineMarks([[0, 0]], i, true) : null,
    ]),
  }));
}

export function pointKey(canvas: Canvas, names: string[]): Chart['key'] {
  return names.map((label, i) => ({ label, swatch: swatch(canvas, pointMarks([[0, 0]], i)) }));
}

/** Text in lines that fit a length in pixels. */
export function breakIntoLines(text: string, length: number): string[] {
  return wrap(
    text.replace(/\s*\n\s*/g, ' '),
    Math.floor((1.08 * text.length * length) / textWidth(text)),
  );
}

const LINE = 12;

/** The room that a vertical axis needs for its ticks and its title. @internal */
export function leftMargin(y: Scale, height: number): number {
  const lines = breakIntoLines(y.label, height - 12).length;
  return Math.ceil(layOutAxis(y, height - 45, false).widest) + 13 + LINE * lines;
}

export interface Frame {
  /** Stands above the chart, where that is one panel of several. */
  readonly title?: string;
  /** Lines a panel up with those above and below it. */
  readonly marginLeft?: number;
}

/** @internal */
export function plot(
  canvas: Canvas,
  description: string,
  x: Scale,
  y: Scale,
  marks: Plot.Markish[],
  frame: Frame = {},
): Element {
  const { width = COLUMN, height = Math.min(320, Math.max(178, Math.round(0.5 * width))) } = canvas;
  const { title, marginLeft = leftMargin(y, height) } = frame;
  const length = width - marginLeft - 12;
  const across = layOutAxis(x, length, true);
  const [above, below] = [
    title ? breakIntoLines(title, width - 16) : [],
    breakIntoLines(x.label, length + 20),
  ];
  const svg = draw(canvas, {
    width,
    height: height + LINE * (above.length + below.length - 1),
    marginTop: 9 + LINE * above.length,
    marginRight: Math.max(8, Math.ceil(across.widest / 2)),
    marginBottom: 23 + LINE * below.length,
    marginLeft,
    ariaLabel: description,
    x: { ...across.options, label: below.join('\n') },
    y: {
      grid: true,
      ...layOutAxis(y, height - 45, false).options,
      label: breakIntoLines(y.label, height - 12).join('\n'),
    },
    marks: [
      ...marks,
      title
        ? Plot.text([above.join('\n')], {
            frameAnchor: 'top-left',
            lineAnchor: 'bottom',
            dx: Math.min(0, Math.max(3 - marginLeft, length - textWidth(title))),
            dy: -6,
            fontWeight: 600,
          })
        : null,
    ],
  });
  svg.setAttribute('role', 'img');
  return svg;
}

/** The chart with its key and caption. Text goes in as text nodes, whatever it holds. */
export function wrapInFigure(
  { document }: Canvas,
  { caption, key, svg }: Chart,
  label?: string,
): HTMLElement {
  const element = (tag: string, ...children: (Node | string)[]): HTMLElement => {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  };
  key.forEach(({ swatch }) => swatch.setAttribute('aria-hidden', 'true'));
  const entries = key.map(({ label, swatch }) => element('li', swatch, label));
  const figure = element(
    'figure',
    svg,
    element('ul', ...entries),
    element('figcaption', ...(label ? [element('b', label), ' '] : []), caption),
  );
  figure.className = 'chart';
  return figure;
}
