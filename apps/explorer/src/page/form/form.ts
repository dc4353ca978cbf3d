// The form, made from the study format's own list of inputs.
import { CLIENT_INPUTS, MODELS } from '@fpolicy/core/contract';
import { plain, sentence } from '@fpolicy/report/words';
import { TIME_UNITS } from '@fpolicy/study/format';
import { INPUT_NAMES, INPUTS, type InputName } from '@fpolicy/study/inputs';
import type { System } from '@fpolicy/study/results';
import { isWithin, without, type State } from '../../state.js';
import { byId, fill, type Child } from '../dom.js';
import { arrivalFields } from './arrivals.js';
import type { Form } from './context.js';
import { choiceField, fold, named, numberField, textField, type Choice } from './controls.js';
import { distributionFields } from './distribution.js';
import { withDistribution } from './families.js';
import { goalFields } from './goal.js';

/** An input that is not named here comes under “More”. The threshold stands beside the answer. */
const SECTIONS: Record<string, InputName[]> = {
  Arrivals: ['arrivals', 'arrivalRate'],
  Service: ['servers', 'service'],
  'Closing and reopening': ['capacity', 'startupTime'],
};

const listGroupMembers = (name: InputName): InputName[] =>
  INPUT_NAMES.filter(
    (other) => other === name || (INPUTS[other].group ?? 0) === INPUTS[name].group,
  );

const isGiven = (state: State, field: string): boolean =>
  Object.keys(state).some((name) => isWithin(name, field));

/** The controls of an input, or of a field within one. */
function inputFields(form: Form, name: string, info = INPUTS[name as InputName]): Child[] {
  const { label, kind, searchable, mayBeZero, least, fields = {}, description } = info;
  const ofClients = CLIENT_INPUTS.some((input) => isWithin(name, input));
  const logged = form.state['arrivals.type'] === 'trace' ? 'as in the log' : undefined;
  if (kind === 'arrivals') return arrivalFields(form);
  if (kind === 'fields') {
    return Object.entries(fields).flatMap(([key, inner]) =>
      inputFields(form, `${name}.${key}`, inner),
    );
  }
  if (kind === 'switch') {
    const choices: Choice[] = [
      ['', 'no'],
      ['true', 'yes'],
    ];
    const chosen = form.state[name] === 'false' ? '' : (form.state[name] ?? '');
    return [
      choiceField({ name, label: sentence(label), hint: description }, choices, chosen, (value) =>
        form.reshape((state) => ({ ...state, [name]: value })),
      ),
    ];
  }
  if (kind === 'distribution' && info.mayBeConstant) {
    const constant = isGiven(form.state, `${name}.type`)
      ? []
      : inputFields(form, name, { ...info, kind: 'time' });
    return [
      ...constant,
      ...distributionFields(form, name, `${sentence(label)}, shape`, 'constant'),
    ];
  }
  if (kind === 'distribution') {
    return distributionFields(form, name, sentence(label), name === 'service' ? logged : undefined);
  }
  const spec = {
    name,
    kind,
    label: sentence(label),
    hint: searchable
      ? `or a range to search, such as ${searchable}`
      : ofClients
        ? description
        : undefined,
    placeholder: name === 'arrivalRate' ? logged : info.default?.toString(),
    min: mayBeZero ? 0 : least,
  };
  return [numberField(spec, form.state[name] ?? '')];
}

/** The same startup, given in another way. */
function restated(form: Form, name: InputName, system?: System): State {
  const rate = system?.startupRate ?? 1;
  const mean = rate === 'instant' ? 0 : 1 / rate;
  const { kind } = INPUTS[name];
  if (kind === 'rate') return { [name]: mean ? plain(1 / mean) : 'instant' };
  if (kind !== 'distribution') return { [name]: plain(mean) };
  const start = {
    [`${name}.type`]: 'deterministic',
    [`${name}.mean`]: plain(mean || (system?.meanService ?? 1), 4),
  };
  return withDistribution(start, name, form.families);
}

/** Inputs of one group say the same in different ways, so a menu chooses one. */
function groupFields(form: Form, name: InputName): Child[] {
  const members = listGroupMembers(name);
  if (members.length === 1) return inputFields(form, name);
  const group = INPUTS[name].group!;
  const current = members.find((member) => isGiven(form.state, member)) ?? name;
  const choices = members.map((member): Choice => {
    const { kind } = INPUTS[member];
    return [member, kind === 'distribution' ? 'fixed, or any shape' : `exponential, by ${kind}`];
  });
  const menu = choiceField(
    { name: `${group}-form`, label: sentence(group) },
    choices,
    current,
    (chosen) =>
      form.reshape((state, system) => ({
        ...without(state, ...members),
        ...restated(form, chosen as InputName, system),
      })),
  );
  return [menu, ...inputFields(form, current)];
}

function moreFields(form: Form): Child[] {
  const { state } = form;
  const placed = [
    'threshold',
    ...CLIENT_INPUTS,
    ...Object.values(SECTIONS).flat().flatMap(listGroupMembers),
  ];
  const others = INPUT_NAMES.filter(
    (name) => !placed.includes(name) && listGroupMembers(name)[0] === name,
  );
  const menu = (name: string, label: string, choices: Choice[]): HTMLElement =>
    choiceField({ name, label }, choices, state[name] || choices[0][0], (value) =>
      form.reshape((now) => ({ ...now, [name]: value })),
    );
  const text = (name: string, label: string): HTMLElement =>
    textField({ name, label, placeholder: 'default' }, state[name] ?? '');
  return [
    ...others.flatMap((name) => groupFields(form, name)),
    menu('timeUnit', 'Unit of time', [['', 'none'], ...named(TIME_UNITS)]),
    menu('model', 'Model', named(Object.keys(MODELS))),
    text('simulate.seed', 'Random seed'),
    text('simulate.arrivals', 'Arrivals to simulate'),
  ];
}

export function showForm(form: Form): void {
  const sections = Object.entries(SECTIONS).map(([title, names]) =>
    fold(title, true, ...names.flatMap((name) => groupFields(form, name))),
  );
  const more = moreFields(form);
  const inUse = (field: Child): boolean => {
    const { name, value } = (field as HTMLElement).querySelector<HTMLInputElement>('[name]') ?? {};
    return name !== 'timeUnit' && Boolean(value) && value !== 'exact';
  };
  fill(
    byId('controls'),
    ...sections,
    fold(
      'Timeouts, retries and backlog',
      CLIENT_INPUTS.some((name) => isGiven(form.state, name)),
      ...CLIENT_INPUTS.flatMap((name) => inputFields(form, name)),
    ),
    fold('Goal', true, ...goalFields(form)),
    fold('More', more.filter(Boolean).some(inUse), ...more),
  );
}
