// Small builders of elements, for a page that has no framework.
import { showControls } from '@fpolicy/report/words';

export type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing here can turn text into markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

const present = (children: Child[]): (Node | string)[] =>
  children
    .filter((child) => child !== false && child !== undefined)
    .map((child) => (typeof child === 'string' ? showControls(child) : child));

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

export function button(
  label: string,
  onclick: () => void,
  properties: Partial<HTMLButtonElement> = {},
): HTMLButtonElement {
  return element('button', { type: 'button', onclick, ...properties }, label);
}

/** A titled box among the results. */
export function panel(title: string, children: Child[], id?: string): HTMLElement {
  const properties = { ...(id && { id }), className: 'panel' };
  return element('section', properties, element('h3', {}, title), ...children);
}

export const pair = (...panels: Child[]): HTMLElement =>
  element('div', { className: 'pair' }, ...panels);

/** Replaces an element's children. The keyboard stays where it was, if that still has its id. */
export function fill(parent: HTMLElement, ...children: Child[]): void {
  const before = document.activeElement as HTMLInputElement;
  const { id, selectionStart, selectionEnd } = before ?? {};
  parent.replaceChildren(...present(children));
  if (!id || before.isConnected) return;
  const after = document.getElementById(id) as HTMLInputElement | null;
  after?.focus({ preventScroll: true });
  if (typeof selectionStart === 'number') after?.setSelectionRange?.(selectionStart, selectionEnd);
}

export function save(text: string, name: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
