// What to minimize, the limits and the costs. Only those in use have a control.
import { findQuantity, quantityInfo } from '@fpolicy/core/contract';
import { COSTS, type Costs } from '@fpolicy/optimizer';
import { quantityName, sentence } from '@fpolicy/report/words';
import { under } from '@fpolicy/study/format';
import { INPUTS } from '@fpolicy/study/inputs';
import { QUANTITIES } from '../../quantities.js';
import { button, type Child } from '../dom.js';
import type { Form } from './context.js';
import { choiceField, numberField, type Choice, type NumberSpec } from './controls.js';

type Described = Omit<NumberSpec, 'name'>;

function limitSpec(key: string): Described {
  const { label = key, unit, better } = findQuantity(key) ?? {};
  const side = better === 'higher' ? 'at least' : 'at most';
  const placeholder = unit === 'share' ? 'such as 1%' : '';
  return { label: `${sentence(label)}, ${side}`, kind: unit, placeholder };
}

function costSpec(key: string): Described {
  if (!Object.hasOwn(COSTS, key)) return { label: key };
  const { label, per } = COSTS[key as keyof Costs];
  return { label: sentence(label), hint: `per ${per}`, min: 0 };
}

/** The entries of a group that are in use, and a menu of the others. */
function entries(
  form: Form,
  group: 'limits' | 'costs',
  menu: string,
  offered: Choice[],
  describe: (key: string) => Described,
): Child[] {
  const used = under(`${group}.`, form.state);
  const rows = Object.entries(used).map(([key, value]) => {
    const spec = { name: `${group}.${key}`, ...describe(key) };
    const others = (state: Form['state']): Form['state'] =>
      Object.fromEntries(Object.entries(state).filter(([name]) => name !== spec.name));
    const remove = button('×', () => form.reshape(others, group), {
      className: 'remove',
      ariaLabel: `Remove: ${spec.label}`,
    });
    return numberField(spec, value, remove);
  });
  const unused = offered.filter(([key]) => !Object.hasOwn(used, key));
  const add = choiceField({ name: group, label: menu }, [['', `+ ${menu}`], ...unused], '', (key) =>
    form.reshape((state) => ({ ...state, [`${group}.${key}`]: '' }), `${group}.${key}`),
  );
  add.classList.add('add');
  return [...rows, add];
}

export function goalFields(form: Form): Child[] {
  const choices = (names: string[]): Choice[] => names.map((name) => [name, quantityName(name)]);
  const objectives = choices(QUANTITIES.filter((name) => quantityInfo(name).better === 'lower'));
  // An input is held to a range, and takes no limit.
  const limits = choices(QUANTITIES.filter((name) => !(name in INPUTS)));
  const costs = Object.entries(COSTS).map(([key, { label }]): Choice => [key, label]);
  return [
    choiceField(
      { name: 'minimize', label: 'Minimize' },
      [['', 'cost, or else failures'], ...objectives],
      form.state.minimize ?? '',
      (minimize) => form.reshape((state) => ({ ...state, minimize })),
    ),
    ...entries(form, 'limits', 'Add a limit', limits, limitSpec),
    (form.state['arrivals.type'] === 'trace' || Boolean(form.state.confidence)) &&
      numberField(
        {
          name: 'confidence',
          label: 'Confidence',
          hint: 'that the limits hold for more traffic',
          kind: 'share',
          placeholder: 'such as 95%',
        },
        form.state.confidence ?? '',
      ),
    ...entries(form, 'costs', 'Add a cost', costs, costSpec),
  ];
}
