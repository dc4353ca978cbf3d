// Starts the page, and ties its buttons, files and address to the session.
import { MAX_BYTES } from '@fpolicy/logs/text';
import { CHART_CSS } from '@fpolicy/report/charts';
import type { Job, Opened, Reply } from '../messages.js';
import { HELD, heldFile, KEPT, without } from '../state.js';
import { EXAMPLE, readAddress, shareable, writeAddress } from './address.js';
import { button, byId, element, fill, save } from './dom.js';
import { watchFiles } from './drop.js';
import { createLane } from './lane.js';
import { onResize } from './results/results.js';
import { createSession } from './session.js';
import { showNotice, showStatus } from './status.js';

/** The text of some studies in the examples folder, by the name of their button. */
declare const PRESETS: Record<string, string>;

/** The study that `fpolicy explore` wrote into the page, and how its files were read. */
interface Embedded {
  readonly name: string;
  readonly spec: object;
  readonly notes: string[];
}

const errands = createLane();

/** Runs a job beside the solving. If it fails, the fault is shown and the reply holds nothing else. */
function errand(job: Job): Promise<Reply> {
  return new Promise((resolve) =>
    errands.ask(job, (reply, current) => {
      if (!reply.done || !current) return;
      if (reply.fault) showNotice(reply.fault.message, true);
      resolve(reply);
    }),
  );
}

async function start(): Promise<void> {
  const { families } = await errand({ job: 'families' });
  if (!families) return showStatus('stale');
  const choose = watchFiles((files, field) => void receive(files, field));
  const session = createSession(families, choose);
  let waiting: File | undefined;

  async function open(files: File[], field?: string): Promise<Opened | undefined> {
    const inputs = session.inputs();
    const untouched = JSON.stringify(inputs.state) === JSON.stringify(EXAMPLE);
    return (await errand({ job: 'open', files, field, inputs, untouched })).opened;
  }
  async function receive(dropped: File[], field?: string): Promise<void> {
    const large = dropped.find(({ size }) => size > MAX_BYTES);
    if (large)
      return showNotice(
        `${large.name} is past the limit of ${MAX_BYTES / 1e6} MB. Use a part of it.`,
        true,
      );
    showNotice(`Reading ${dropped[0].name}…`);
    // A copy stays readable when the file on disk changes.
    const copies = dropped.map(async (file) => heldFile(await file.arrayBuffer(), file.name));
    const files = await Promise.all(copies).catch(() => undefined);
    if (!files)
      return showNotice(`${dropped[0].name} cannot be read. Drop a file, not a folder.`, true);
    const earlier = waiting && !field ? [waiting] : [];
    waiting = undefined;
    const opened = await open([...files, ...earlier], field);
    if (!opened) return;
    waiting = opened.waiting;
    if (!waiting) session.replace(opened.inputs);
    showNotice(opened.notice);
  }
  async function preset(text: string): Promise<void> {
    const { state, data } = (await open([heldFile(text, 'example.yaml')]))!.inputs;
    waiting = undefined;
    session.replace({ state, data: without(data, KEPT) });
  }
  async function download(): Promise<void> {
    const { download: file } = await errand({ job: 'download', inputs: session.inputs() });
    if (!file) return;
    save(file.text, 'study.yaml', 'application/yaml');
    showNotice(file.notice);
  }
  async function copyLink(): Promise<void> {
    const { state } = session.inputs();
    writeAddress(state);
    const copied = await navigator.clipboard?.writeText(location.href).then(
      () => true,
      () => false,
    );
    const behind = Object.values(shareable(state)).includes(HELD)
      ? 'Your data stays behind: whoever opens it must drop the file again.'
      : 'Any data stays behind.';
    showNotice(
      `${copied ? 'Link copied' : 'Copy the link from the address bar'}. It holds the settings alone. ${behind}`,
    );
  }
  function restore(from = session.inputs()): void {
    const linked = readAddress(families!);
    session.replace(
      linked ? { state: linked.state, data: { ...from.data, ...linked.data } } : from,
    );
  }

  fill(
    byId('presets'),
    ...Object.entries(PRESETS).map(([label, text]) => button(label, () => void preset(text))),
  );
  byId('choose').onclick = () => choose();
  byId('download').onclick = download;
  byId('link').onclick = copyLink;
  byId('controls').onsubmit = (event) => event.preventDefault();
  addEventListener('input', ({ target }) => {
    const { name, value } = target as HTMLInputElement;
    if (name && !(target instanceof HTMLSelectElement)) session.edit({ [name]: value });
  });
  addEventListener('hashchange', () => restore());
  onResize(session.redraw);

  const embedded: Embedded | null = JSON.parse(byId('study').textContent!);
  const study = embedded && (await open([heldFile(JSON.stringify(embedded.spec), embedded.name)]));
  restore(study?.inputs ?? { state: EXAMPLE, data: {} });
  if (!study) return;
  const { name, notes } = embedded;
  byId('presets').prepend(button(name, () => session.replace(study.inputs)));
  const linked = `The settings are those in the address. Press “${name}” for the study’s own.`;
  showNotice(readAddress(families) ? linked : notes.join(' '));
}

document.head.prepend(element('style', {}, CHART_CSS));
void start();
