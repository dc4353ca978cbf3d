// The note on the parts of an opened study that have no controls.
import { listed } from '@fpolicy/report/words';
import { button, byId, fill } from './dom.js';

const WORDS: Record<string, string> = {
  published: 'published values',
  compareModels: 'comparison of models',
  simulate: 'check by simulation',
};

/** Says what an opened study holds that the page does not show. */
export async function showKept(file: File | undefined, remove: () => void): Promise<void> {
  const { fields = {} } = file ? JSON.parse(await file.text()) : {};
  const parts = Object.entries(fields).map(([key, value]) =>
    Array.isArray(value) ? `${key} (${value.length})` : (WORDS[key] ?? key),
  );
  const first = ['services', 'cases'].filter((key) => key in fields);
  const shown = first.length > 0 ? ` It answers for the first of the ${listed(first)}.` : '';
  const text = `The page has no controls for the ${listed(parts)} of ${file?.name}.${shown} A download keeps them, and a link does not. `;
  fill(
    byId('kept'),
    ...(file ? [text, button('Discard them', remove, { className: 'link' })] : []),
  );
}
