// Infers a column's meaning and unit from the words in its heading.
import { unitNamed, type TimeUnit } from '../cells/units.js';

const matchAnyWord = (words: string): RegExp => new RegExp(`\\b(${words.replace(/\s+/g, '|')})\\b`);

/**
 * A heading has the first of these senses of which it holds a word. The commonest words of German,
 * French, Spanish, Portuguese, Italian and Dutch sheets close each list.
 */
const SENSES = {
  gap: matchAnyWord(`inter.?arrivals?\\w* iat gaps? headways? between since.(last|prev\\w*)
    zwischenankunft\\w* entre`),
  count:
    matchAnyWord(`ids? uuid no nr num number count counts frequency freq n tokens? bytes? size kb mb
    status code codes port pid threads? users vus line queue.(length|len|depth) depth backlog age
    priority rating score price amount cost total.requests attempts? retries retry rps qps rate
    percent pct cpu memory version phone zip year month week weekday index row rownames unnamed
    level items quantity qty failures errors seq distance ^(day|hour|minute|second)$
    (content|request|response|body|message|prompt|input|output).length anzahl nummer numero alter`),
  wait: matchAnyWord(`wait\\w* queued? queuing queueing hold idle\\w* connect delay think patience ring
    speed.of.answer warte\\w* attente espera attesa wacht\\w*`),
  planned:
    matchAnyWord(`(time|wall\\w*)?limit estimat\\w* expected predicted budget\\w* timeout sla quota
    requested.(time|wall\\w*|run\\w*|dur\\w*|min\\w*|sec\\w*|hours?) (time|walltime|runtime).req\\w*
    req.(wall|run)\\w* appointment appt schedul\\w* booked due birth\\w* dob deadline updated modified
    receive.timestamp observed.time ingest\\w* termin cita rendez.vous`),
  length: matchAnyWord(`durations? dur elapsed latency latencies took taken spent length rt rtt los
    \\w*dauer duree duracion duracao durata duur`),
  end: matchAnyWord(`end(s|ed|time)? finish\\w* stop\\w* complet\\w* depart\\w* exit\\w* left leave done closed
    resolved discharge\\w* out checkout hang.?up until drop.?off ^to$
    ende endzeit bis fin sortie salida fim saida fine uscita einde?(tijd)?`),
  arrival:
    matchAnyWord(`arriv\\w* receiv\\w* created submit\\w* enqueued inserted entry enter\\w* opened offered
    check(ed)?.?in time.in$ requested ankunft\\w* eingang llegada chegada aankomst\\w*`),
  start:
    matchAnyWord(`start(s|ed|time)? begins? began attempted dequeued answered seen called pick(ed)?.?up ^from$
    beginn startzeit von debut inicio inizio (start|begin)tijd`),
  instant:
    matchAnyWord(`timestamps? stamp ts datetime date epoch unix\\w* clock at when msec$ offset
    uhrzeit zeitstempel`),
  service:
    matchAnyWord(`serv(ice|ed)\\w* ser handl\\w* aht talk process\\w* consult\\w* repair exec\\w* run.(time|[mun]?s|sec\\w*)
    bedien\\w* bearbeitung\\w* servi(cio|co|zio) atencion atendimento traitement`),
  time: matchAnyWord('times? t response\\w* runtime value zeit temps tiempo tempo tijd'),
};

/** Whether a heading names the start of service, which comes after the start of a call or a visit. */
export function startsService(heading: string): boolean {
  return (
    hasSense(heading, 'service') || /\b(answered|seen|called)\b/.test(normalizeHeading(heading))
  );
}

export function isFrequency(heading: string): boolean {
  const names = /^(counts?|freq|frequency|n|weights?|occurrences|observations|probability)$/;
  return names.test(normalizeHeading(heading));
}

const TALLY =
  matchAnyWord(`(call|request|customer|patient|sample|total).count (count|number).of frequency
  customers patients calls requests arrivals visitors cases volume hits percent share anzahl haufigkeit`);

/** Whether a column may say how many customers a row stands for. */
export function isTally(heading: string): boolean {
  return isFrequency(heading) || /^number$/i.test(heading) || TALLY.test(normalizeHeading(heading));
}

const FOREIGN_UNITS: [TimeUnit, RegExp][] = [
  ['ms', /^mill?i(sekunden|secondes|segundos)$/],
  ['s', /^(sek|sekunden|second[ei][sn]?|segundos|seg)$/],
  ['min', /^minut(en|os|i)$/],
  ['h', /^(stunden|heures|horas)$/],
];

export type Sense = keyof typeof SENSES | 'unknown';

/** Turns `queueLength`, `queue_length` and `Queue length` into the same words. */
export function normalizeHeading(heading: string): string {
  return heading
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
    .join(' ')
    .replace('time stamp', 'timestamp');
}

export function hasSense(heading: string, sense: keyof typeof SENSES): boolean {
  return SENSES[sense].test(normalizeHeading(heading));
}

/** The unit in a heading such as `latency_ms`, `Time (min)`, `Talk (mm:ss)` or `minutes waited`. */
export function readHeadingUnit(heading: string): TimeUnit | undefined {
  const bracketed = unitNamed(/[([](?:in )?([^([]*)[)\]]$/.exec(heading)?.[1] ?? '');
  if (bracketed) return bracketed;
  const clock = /(?<![:\w])(?:(hh?:mm)|mm?:ss)(?![:\w])/i.exec(heading);
  if (clock) return clock[1] ? 'h' : 'min';
  if (/\/|\bper\b/.test(heading.replace(/_/g, ' '))) return undefined;
  const words = normalizeHeading(heading).split(' ');
  const named = (word: string): TimeUnit | undefined =>
    unitNamed(word) ?? FOREIGN_UNITS.find(([, names]) => names.test(word))?.[0];
  // Alone or in front, these are as likely to be a label, a minimum or a part of a date.
  const doubtful = (word: string, i: number): boolean =>
    /^([md]|day|hour|minute)$/.test(word) ||
    (/^(.|min|us|second)$/.test(word) && (i === 0 || i < words.length - 1));
  return words.map((word, i) => (doubtful(word, i) ? undefined : named(word))).findLast(Boolean);
}

export function classifyHeading(heading: string): Sense {
  const timed =
    readHeadingUnit(heading) || /\b(time|duration|latency)$/.test(normalizeHeading(heading));
  const senses = (Object.keys(SENSES) as (keyof typeof SENSES)[]).filter(
    (sense) => hasSense(heading, sense) && !(sense === 'count' && timed),
  );
  return senses[0] ?? (timed ? 'time' : 'unknown');
}

/** The unit of a metric in a long table, such as k6 writes. */
export function readMetricUnit(metric: string): TimeUnit | undefined {
  const k6 = /^(http_req_(?!failed)|(iteration|group|grpc_req|ws_session)_duration$)/;
  return k6.test(metric) ? 'ms' : readHeadingUnit(metric);
}
