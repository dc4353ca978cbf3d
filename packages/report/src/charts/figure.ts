// Puts a drawn chart in an HTML figure. It needs no plotting library, so importing it loads none.
import type { Canvas, Chart } from './canvas.js';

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
