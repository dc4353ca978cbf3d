// Several charts as one drawing.
import { max, transpose } from 'd3-array';
import type * as Plot from '@observablehq/plot';
import { chunks } from '../words/series.js';
import type { Scale } from './axes.js';
import { COLUMN, leftMargin, plot, type Canvas } from './canvas.js';

/** @internal */
export interface Panel {
  readonly title: string;
  readonly x: Scale;
  readonly y: Scale;
  marks(height: number): Plot.Markish[];
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Placed {
  readonly svg: Element;
  readonly x: number;
  readonly y: number;
}

/** More would not fit a page at one column. */
export const MOST_PANELS = 6;

export function measureSvg(svg: Element): Size {
  const [, , width, height] = svg.getAttribute('viewBox')!.split(' ').map(Number);
  return { width, height };
}

export function svgElement(
  { document }: Canvas,
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/** Moves drawings into a new one. They become groups, which editors open better than inner SVGs. */
export function combine(canvas: Canvas, label: string, size: Size, parts: Placed[]): Element {
  const groups = parts.map(({ svg, x, y }) => {
    const inherited = ['fill', 'stroke', 'text-anchor'].filter((name) => svg.hasAttribute(name));
    const attributes = Object.fromEntries(inherited.map((name) => [name, svg.getAttribute(name)!]));
    const transform = `translate(${x},${y})`;
    return svgElement(canvas, 'g', { ...attributes, transform }, ...svg.childNodes);
  });
  const viewBox = `0 0 ${size.width} ${size.height}`;
  return svgElement(
    canvas,
    'svg',
    { ...size, viewBox, role: 'img', 'aria-label': label },
    ...groups,
  );
}

/** Keeps the rows or the columns of `grid` together where it can. */
function arrange(grid: Panel[][], most: number): Panel[][] {
  const panels = grid.flat();
  const fits = (columns: number): boolean => columns > 1 && columns <= most;
  if (most === 2 && panels.length <= 3) return chunks(panels, 1);
  if (fits(grid[0].length)) return grid;
  return fits(grid.length) ? transpose(grid) : chunks(panels, most);
}

/** Lettered panels, side by side on a page and one above another in a journal's column. @internal */
export function drawPanels(canvas: Canvas, description: string, grid: Panel[][]): Element {
  const { width: column = COLUMN, pageWidth = column } = canvas;
  const rows = arrange(grid, pageWidth > column ? 3 : 2);
  const all = rows.flat();
  const columns = rows[0].length;
  const total = columns > 1 ? pageWidth : column;
  const width = Math.floor(total / columns);
  const height = all.length === 1 ? 200 : width < 200 || columns === 1 ? 150 : 175;
  const parts: Placed[] = [];
  let y = 0;
  for (const row of rows) {
    const drawn = row.map((panel, i) => {
      const letter = all.length > 1 ? `(${String.fromCharCode(97 + all.indexOf(panel))}) ` : '';
      const above = rows.flatMap((other) => other[i] ?? []);
      return plot({ ...canvas, width, height }, description, {
        ...panel,
        marks: panel.marks(height),
        title: (letter + panel.title).trim(),
        marginLeft: max(above, (other) => leftMargin(other.y, height)),
      });
    });
    parts.push(...drawn.map((svg, i) => ({ svg, x: i * width, y })));
    y += max(drawn, (svg) => measureSvg(svg).height)!;
  }
  return combine(canvas, description, { width: total, height: y }, parts);
}
