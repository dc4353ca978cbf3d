import type { Results } from '@fpolicy/study';
import { COLUMN, type Canvas, type Chart } from '../charts/canvas.js';
import { measureSvg } from '../charts/panels.js';
import type { Table } from '../tables/table.js';

export interface Fact {
  readonly label: string;
  readonly value: string;
}

/** One piece of a report. No page break falls inside one, except between a list's items. */
export interface Block {
  readonly lead?: string;
  readonly paragraph?: string;
  readonly list?: string[];
  readonly warnings?: string[];
  readonly figures?: Fact[];
  readonly facts?: Fact[];
  /** These two are the product's own markup, and never hold a user's text. */
  readonly formulas?: string[];
  readonly diagram?: { readonly svg: string; readonly caption: string };
  /** A table among the inputs, which takes no number. */
  readonly inputs?: Table;
  /** Two stand side by side. */
  readonly tables?: Table[];
  readonly charts?: Chart[];
}

export interface Section {
  readonly title: string;
  readonly blocks: Block[];
}

/** A section, or nothing where it does not apply. */
export type Part = (results: Results, canvas: Canvas) => Section | undefined;

export function isWide({ svg }: Chart): boolean {
  return measureSvg(svg).width > COLUMN;
}

/** Narrow charts two to a row, and a wide one alone. */
export function flow(charts: Chart[]): Block[] {
  const rows: Chart[][] = [];
  for (const chart of charts) {
    const last = rows.at(-1);
    if (last?.length === 1 && ![...last, chart].some(isWide)) last.push(chart);
    else rows.push([chart]);
  }
  return rows.map((row) => ({ charts: row }));
}

/** Charts two to a row, or three where that leaves none alone. */
export function chartRows(canvas: Canvas, draw: (canvas: Canvas) => Chart[]): Block[] {
  const charts = draw(canvas);
  if (charts.length !== 3 || !canvas.pageWidth) return flow(charts);
  return [{ charts: draw({ ...canvas, width: Math.floor(canvas.pageWidth / 3) }) }];
}

export function alone(tables: (Table | undefined)[]): Block[] {
  return tables.flatMap((table) => (table ? [{ tables: [table] }] : []));
}
