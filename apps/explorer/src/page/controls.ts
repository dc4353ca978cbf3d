import { element } from './dom.js';

export interface FieldSpec {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
}

export interface NumberSpec extends FieldSpec {
  readonly whole?: boolean;
  readonly above?: number;
  readonly min?: number;
  readonly max?: number;
  /** The slider reaches at least this far. */
  readonly reach?: number;
}

type Input = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function field(
  { name, label, hint }: FieldSpec,
  input: Input,
  ...more: HTMLElement[]
): HTMLElement {
  input.id = input.name = name;
  input.setAttribute('aria-describedby', `${name}-fault`);
  const caption = element(
    'label',
    { htmlFor: name },
    label,
    hint && ' ',
    hint && element('small', {}, hint),
  );
  return element(
    'div',
    { className: 'field' },
    caption,
    input,
    ...more,
    element('p', { id: `${name}-fault`, className: 'fault' }),
  );
}

export function choiceField(
  spec: FieldSpec,
  choices: [value: string, label: string][],
  value: string,
): HTMLElement {
  // An unknown value from the address stays, so that it gets its message and is not swapped unseen.
  const known = choices.some(([choice]) => choice === value)
    ? choices
    : [...choices, [value, value.slice(0, 40)]];
  const options = known.map(([choice, label]) =>
    element('option', { value: choice, selected: choice === value }, label),
  );
  return field(spec, element('select', {}, ...options));
}

export function textField(spec: FieldSpec, value: string): HTMLElement {
  return field(spec, element('input', { value, autocomplete: 'off', spellcheck: false }));
}

export function listField(spec: FieldSpec, value: string, rows: number): HTMLElement {
  return field(spec, element('textarea', { value, rows, spellcheck: false }));
}

/** A text box and a slider. The slider spans what was last typed, and keeps its unit. */
export function numberField(spec: NumberSpec, value: string): HTMLElement {
  const input = element('input', { value, autocomplete: 'off', spellcheck: false });
  const slider = element('input', {
    type: 'range',
    id: `${spec.name}-slider`,
    ariaLabel: `${spec.label}, slider`,
  });
  let unit = '';
  function follow(): void {
    const [, digits, rest = ''] =
      /^\s*(\d*\.?\d+(?:e[+-]?\d+)?)([^\d.]*)$/i.exec(input.value) ?? [];
    slider.disabled = digits === undefined;
    unit = rest;
    const now = Number(digits ?? 0);
    const top = Math.min(Math.max(spec.reach ?? 0, 2.5 * now) || 100, spec.max ?? Infinity);
    const step = Math.max(Number(`1e${Math.floor(Math.log10(top / 40))}`), spec.whole ? 1 : 0);
    const min = spec.min ?? (spec.above ?? 0) + step;
    Object.assign(slider, { min: +min.toPrecision(12), max: top, step, value: now });
  }
  input.addEventListener('input', follow);
  slider.addEventListener('input', () => (input.value = slider.value + unit));
  follow();
  return field(spec, input, slider);
}
