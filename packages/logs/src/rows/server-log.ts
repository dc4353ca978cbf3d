import { eachLine, firstLines } from './lines.js';
import { linesAre } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { tableOfRecords, type NamedCells, type RecordVisitor } from './records.js';
import type { Table } from './table.js';

/** The common log format of Apache and nginx, and whatever follows it. */
const ACCESS = /^([^[]*)\[([^\]]+:\d\d[^\]]*)\] +"((?:[^"\\]|\\.)*)" +(\d{3}|-) +(\d+|-)(.*)$/;
const TOKEN = /(?:([\w.@-]+)=)?(?:"((?:[^"\\]|\\.)*)"|(\S+))/g;

function accessRecord(content: string): NamedCells | undefined {
  const [, client, time, request, status, bytes, rest] = ACCESS.exec(content) ?? [];
  if (!time) return undefined;
  const [method, target = ''] = request.split(' ');
  const record = new Map(Object.entries({ client: client.split(' ')[0], time, method }));
  record.set('path', target.split('?')[0]).set('status', status).set('bytes', bytes);
  let [texts, numbers] = [0, 0];
  for (const [, key, quoted, bare] of rest.matchAll(TOKEN)) {
    const value = quoted ?? bare;
    if (key) record.set(key, value);
    // nginx writes times in seconds with three decimals, and its own comes before those upstream.
    else if (/^\d+\.\d{3}$/.test(value) && !record.has('request_time'))
      record.set('request_time', value);
    else if (/^\d+(\.\d+)?[mµun]?s?$/.test(value) || bare === '-')
      record.set(`field_${++numbers}`, value);
    else record.set(['referer', 'agent'][texts++] ?? `text_${texts}`, value);
  }
  return record;
}

const HAPROXY = /\[([^\]]+:\d\d[^\]]*)\] \S+ (\S+) -?\d+\/(-?\d+)\/-?\d+\/(-?\d+)\/\+?\d+ (-?\d+) /;

/** HAProxy times the wait and the server's response apart, and writes -1 for what never happened. */
function haproxyRecord(content: string): NamedCells | undefined {
  const cells = HAPROXY.exec(content)?.map((cell) => (cell === '-1' ? '' : cell));
  const names = ['time', 'server', 'wait_ms', 'service_ms', 'status'];
  return cells && new Map(names.map((name, i) => [name, cells[i + 1]]));
}

const GATLING = /^REQUEST\t(?:.*\t)?([^\t]*)\t(\d{13})\t(\d{13})\t(OK|KO)\b/;

/** A request in Gatling's simulation.log, whose other lines are about users and groups. */
function gatlingRecord(content: string): NamedCells | undefined {
  const [, name, start, end, status] = GATLING.exec(content) ?? [];
  return status ? new Map(Object.entries({ name, start, end, status })) : undefined;
}

/** A line of `key=value` pairs. What stands before the first is often the time. */
function pairsRecord(content: string): NamedCells | undefined {
  const start = content.search(/(?<=^|\s)[\w.@-]+=/);
  if (start < 0) return undefined;
  const record: NamedCells = new Map();
  const time = /^\[?\d\S*(?: \d\d:\S*)?/.exec(content.slice(0, start));
  if (time?.[0].includes(':')) record.set('timestamp', time[0]);
  for (const [, key, quoted, bare] of content
    .slice(start)
    .replace(/(=[\d.]+) ([mµun]?s)\b(?!=)/g, '$1$2')
    .matchAll(TOKEN)) {
    if (key) record.set(key, quoted ?? bare.replace(/[,;]$/, ''));
  }
  return record;
}

/** A web server's access log, Gatling's log or a log of `key=value` pairs, if the text is one. */
export function readServerLog(text: string, { source }: ReadOptions): Table | undefined {
  const lines = firstLines(text, 20).filter((line) => line.length < 10_000);
  const most = (test: (line: string) => unknown): boolean =>
    lines.filter(test).length * 2 > lines.length;
  const pairs = (line: string): boolean =>
    !/^[^=]*[,;\t]\D/.test(line) && (pairsRecord(line)?.size ?? 0) > 1;
  let recordOf =
    [accessRecord, haproxyRecord].find(most) ?? (most(pairs) ? pairsRecord : undefined);
  if (most((line) => /^(RUN|ASSERTION|USER|GROUP|REQUEST)\t/.test(line))) recordOf = gatlingRecord;
  if (!recordOf) return undefined;
  function eachRecord(visit: RecordVisitor): string[] {
    const others: number[] = [];
    eachLine(text, source, (content, line) => {
      const record = recordOf!(content);
      return record ? visit(record, line) : void (content.trim() && others.push(line));
    });
    return others.length > 0 ? [`${source}: ${linesAre(others)} left out as not a request.`] : [];
  }
  return tableOfRecords(eachRecord, source);
}
