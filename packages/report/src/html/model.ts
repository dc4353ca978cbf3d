// The section that describes the queue that was solved.
import { MODELS } from '@fpolicy/core/contract';
import { COSTS, type Costs } from '@fpolicy/optimizer';
import type { Results } from '@fpolicy/study';
import type { System } from '@fpolicy/study/results';
import { FORMULAS } from '../generated/formulas.js';
import { describeClients } from '../words/clients.js';
import { engineWords } from '../words/engines.js';
import { compact, listed } from '../words/text.js';
import { stateDiagram } from './diagram.js';
import type { Section } from './page.js';

const ARRIVALS = {
  poisson: 'as a Poisson process of rate λ',
  bursts:
    'at a mean rate λ, as a Poisson process that switches at random between a high rate and a low one',
  renewal: 'at a mean rate λ, with independent gaps',
  trace: 'at the times in the log, at a mean rate λ',
};

const PAPER =
  " The paper's model, that of Wang, Kuo and Pearn (2007), treats services during a startup as exponential " +
  'and restarts the one in progress at the reopening. The exact model assumes neither; for exponential service the two coincide.';

/** The costs beyond the paper's four, and what each prices. */
const FURTHER = {
  perEpisode: 'the rate of closings R',
  failedCustomer: 'the share of customers who fail',
  perPlace: 'the capacity',
  perServer: 'the servers',
  perServiceRate: 'the service rate μ',
  perStartupRate: 'the startup rate β',
} satisfies Record<Exclude<keyof Costs, 'holding' | 'busy' | 'startup' | 'lostCustomer'>, string>;

function describeQueue(system: System): string {
  const { arrivals, servers = 1, startup, startupRate, backlog } = system;
  const clients = describeClients({ ...system, backlog: false });
  const served =
    servers > 1
      ? 'c identical servers take them in order from one line'
      : 'one server takes them in order';
  const reopening =
    startupRate === 'instant'
      ? 'the door reopens at once'
      : `a startup begins, ${startup ? 'which takes a time D' : 'exponential with rate β'}, and at its end the door reopens`;
  return (
    `Customers arrive ${ARRIVALS[arrivals?.type ?? 'poisson']}, and ${served}, each for a time S. ` +
    `The door closes when the count reaches the capacity K, and whoever arrives while it is closed ${backlog ? 'waits outside, in order' : clients ? 'is refused' : 'is lost, not held back'}. ` +
    `When the count has fallen to the threshold F ${reopening}.` +
    (clients && ' A customer fails if no attempt is answered in time.') +
    (system.timeout ? ' An attempt that has timed out keeps its place, and is served in vain.' : '')
  );
}

export function model({ system, cases, otherModel }: Results): Section {
  const { servers = 1 } = system;
  // Only Poisson arrivals that never return find the door closed for the share of time that it is.
  const counted = Boolean(system.arrivals ?? system.retry);
  const uses = (name: keyof Costs): boolean => cases.some(({ costs }) => costs[name]);
  const priced = (Object.keys(COSTS) as (keyof Costs)[]).some(uses);
  const further = (Object.keys(FURTHER) as (keyof typeof FURTHER)[]).filter(uses);
  const prices = listed([
    ...(counted ? ['the first three', 'the loss'] : ['these four']),
    ...further.map((name) => FURTHER[name]),
  ]);
  const [closed, lost] = FORMULAS.closedAndLost;
  const cost = [
    FORMULAS.cost[servers > 1 ? 'several' : 'one'],
    ...further.map((name) => FORMULAS.further[name]),
  ];
  return {
    title: 'The model',
    blocks: [
      {
        paragraph:
          describeQueue(system) + (!MODELS[system.model].isReal || otherModel ? PAPER : ''),
      },
      { diagram: stateDiagram(system) },
      {
        paragraph:
          `${engineWords(system).states} the door open (index 1) and closed (index 0) give the mean number in system, ` +
          (servers > 1
            ? 'the mean number of busy servers, and the shares of time starting up and closed. '
            : 'and the shares of time busy, starting up and closed. ') +
          (system.backlog
            ? 'Nobody is refused.'
            : counted
              ? 'These arrivals need not find the door closed in that share, so the loss is counted from them.'
              : 'The last is also the share of arrivals lost.') +
          (priced ? ` The cost per unit time prices ${prices}.` : ''),
      },
      {
        formulas: compact([
          FORMULAS.inSystem,
          FORMULAS.busy[servers > 1 ? 'several' : 'one'],
          FORMULAS.starting,
          ...(system.backlog ? [closed] : counted ? [closed, lost] : [FORMULAS.lost]),
          priced && cost.join(''),
        ]),
      },
    ],
  };
}
