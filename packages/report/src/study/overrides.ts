import { fold, isFields, type Fields } from './keys.js';

/** A value that replaces the file's, and what to call it in an error. */
export interface Override {
  /** A top-level field, `costs.NAME` or `limits.NAME`. */
  readonly field: string;
  readonly value: unknown;
  readonly place: string;
}

const DISPLACED: Record<string, string> = {
  startupRate: 'startupTime',
  startupTime: 'startupRate',
  service: 'services',
};

function within(group: unknown, key: string, value: unknown): Fields {
  const others = Object.entries(isFields(group) ? group : {}).filter(
    ([name]) => fold(name) !== fold(key),
  );
  return Object.fromEntries([...others, [key, value]]);
}

export function applyOverride(fields: Fields, { field, value }: Override): Fields {
  const [, group, key] = /^(costs|limits)\.(.*)$/.exec(field) ?? [];
  if (!group)
    return {
      ...fields,
      ...(field in DISPLACED && { [DISPLACED[field]]: undefined }),
      [field]: value,
    };
  const changed = { ...fields, [group]: within(fields[group], key, value) };
  if (group !== 'costs' || !Array.isArray(fields.cases)) return changed;
  const cases = fields.cases.map((entry) => ({
    ...entry,
    costs: within(entry?.costs, key, value),
  }));
  return { ...(fields.costs ? changed : fields), cases };
}

/** The override that a faulty field came from, if any. */
export function overrideOf(field: string, overrides: readonly Override[]): Override | undefined {
  const path = `${fold(field.replace(/^cases\.\d+\./, ''))}.`;
  return overrides.findLast((override) => path.startsWith(`${fold(override.field)}.`));
}
