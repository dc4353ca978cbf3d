// One log, as the tools and the people that keep such logs write it.
import { utcFormat } from 'd3-time-format';
import { expect, test } from 'vitest';
import { asFlag } from './options.js';
import { readMeasurements } from './results.js';

const START = Date.UTC(2026, 3, 14, 11, 30);
const GAPS = [0, 7, 2, 11, 3, 1, 16, 5, 9, 4, 2, 13, 6, 8, 1, 10];
const MINUTES = [4, 12, 7, 3, 21, 9, 5, 14, 2, 8, 6, 17, 11, 4, 10, 13];
const LOG = GAPS.map((_, i) => {
  const at = START + 60_000 * GAPS.slice(0, i + 1).reduce((x, y) => x + y);
  const [min, s, ms] = [1, 60, 60_000].map((unit) => MINUTES[i] * unit);
  const format = (pattern, later = 0) => utcFormat(pattern)(new Date(at + later));
  // Some tools stamp a request at its end.
  const end = {
    at: at + ms,
    iso: new Date(at + ms).toISOString(),
    format: (pattern) => format(pattern, ms),
  };
  return { end, i, at, min, s, ms, format, iso: new Date(at).toISOString(), n: (i * 37) % 11 };
});
const CLF = '%d/%b/%Y:%H:%M:%S +0000';
const json = JSON.stringify;

function read(heading, row, options, arrivals) {
  const text = [...(heading ? [heading] : []), ...LOG.map(row)].join('\n');
  return readMeasurements(text, { source: 'log', option: asFlag, ...options }, arrivals);
}

// prettier-ignore
test.each([
  ['JMeter', 'timeStamp,elapsed,label,responseCode,responseMessage,threadName,dataType,success,failureMessage,bytes,sentBytes,grpThreads,allThreads,URL,Latency,IdleTime,Connect',
    ({ at, ms, n }) => `${at},${ms},Home,200,OK,Group 1-${n},text,true,,${900 + n},120,5,5,https://example.com/,${ms - 3},0,${n}`],
  ['JMeter without its heading', '',
    ({ at, ms, n }) => `${at},${ms},Home,200,OK,Group 1-${n},text,true,,${900 + n},120,5,5,https://example.com/,${ms - 3},0,${n}`, { column: '2', unit: 'ms' }],
  ['JMeter with dates', 'timeStamp,elapsed,label,responseCode,Latency', ({ format, ms }) => `${format('%Y/%m/%d %H:%M:%S.%L')},${ms},Home,200,${ms - 1}`],
  ['k6 as CSV', 'metric_name,timestamp,metric_value,check,error,method,status',
    ({ end: { at }, ms }) => `http_reqs,${at / 1e3},1.000000,,,GET,200\nhttp_req_duration,${at / 1e3},${ms}.000000,,,GET,200`, { where: { metric_name: ['http_req_duration'] } }],
  ['k6 as JSON', json({ type: 'Metric', data: { name: 'http_req_duration', type: 'trend', contains: 'time', thresholds: [] }, metric: 'http_req_duration' }),
    ({ end: { iso }, ms }) => ['http_reqs', 'http_req_duration'].map((metric, j) => json({ metric, type: 'Point', data: { time: iso, value: j ? ms : 1, tags: { status: '200' } } })).join('\n'), { where: { metric: ['http_req_duration'] } }],
  ['Gatling', 'RUN\tshop.Basic\tbasic\t1776166199000\t \t3.9.5',
    ({ at, ms }) => `USER\tShop\tSTART\t${at - 5}\nREQUEST\t\tHome\t${at}\t${at + ms}\tOK\t \nUSER\tShop\tEND\t${at + ms + 5}`],
  ['Gatling 2', 'RUN\tshop.Basic\t\tbasic\t1776166199000\t \t2.0',
    ({ at, ms, i }) => `USER\tShop\t${i}\tSTART\t${at - 5}\t${at - 5}\nREQUEST\tShop\t${i}\t\tHome\t${at}\t${at + ms}\tOK\t `],
  ['a sheet that names its clock', 'Arrived,Talk (mm:ss)', ({ iso, min }) => `${iso},${min}:00`],
  ['a sheet in hours and minutes', 'Arrived,Visit (h:mm)', ({ iso, min }) => `${iso},0:${String(min).padStart(2, '0')}`],
  ['hey', 'response-time,DNS+dialup,DNS,Request-write,Response-delay,Response-read,status-code,offset',
    ({ at, s }) => `${s}.0000,0.0021,0.0010,0.0001,${s - 1}.9970,0.0002,200,${(at - START) / 1e3}.0000`],
  ['ApacheBench', 'starttime\tseconds\tctime\tdtime\tttime\twait', ({ format, at, ms, n }) => `${format('%a %b %e %H:%M:%S %Y')}\t${at / 1e3}\t${n}\t${ms - n}\t${ms}\t${ms - n - 1}`],
  ['Vegeta', '', ({ iso, ms, i }) => json({ attack: '', seq: i, code: 200, timestamp: iso, latency: ms * 1e6, bytes_out: 0, bytes_in: 612, error: '' })],
  ['Locust, by request', 'request_type,name,response_time,response_length,start_time', ({ at, ms, n }) => `GET,/,${ms}.0,${n},${at / 1e3}.0`],
  ['nginx', '', ({ end: { format }, s }) => `10.0.0.1 - - [${format(CLF)}] "GET /a?b=1 HTTP/1.1" 200 512 "-" "curl/8.1" ${s}.000`],
  ['nginx with names', '', ({ end: { format }, s }) => `10.0.0.1 - - [${format(CLF)}] "GET / HTTP/1.1" 200 512 "-" "Mozilla/5.0 (X11; Linux)" rt=${s}.000 uct="0.001" uht="0.002" urt="${s - 1}.998"`],
  ['nginx as JSON', '', ({ end: { format }, s }) => json({ time_local: format(CLF), remote_addr: '10.0.0.1', status: '200', body_bytes_sent: '512', request_time: `${s}.000`, upstream_response_time: `${s - 1}.998` })],
  ['nginx with msec', '', ({ end: { at }, s }) => json({ msec: `${at / 1e3}.000`, status: 200, request_time: s, uri: '/' }), { unit: 's' }],
  ['Apache', '', ({ format, ms }) => `::1 - bob [${format(CLF)}] "GET / HTTP/1.1" 200 - ${ms}000`, { unit: 'us' }],
  ['IIS', '#Software: Microsoft Internet Information Services 10.0\n#Date: 2026-04-14 11:30:00\n#Fields: date time s-ip cs-method cs-uri-stem s-port sc-status sc-substatus time-taken',
    ({ end: { format }, ms }) => `${format('%Y-%m-%d %H:%M:%S')} 10.0.0.1 GET / 443 200 0 ${ms}`],
  ['Caddy', '', ({ end: { at }, s }) => json({ level: 'info', ts: at / 1e3, request: { uri: '/', remote_port: '4131' }, bytes_read: 0, duration: s, size: 12, status: 200 })],
  ['pino', '', ({ end: { at }, ms }) => json({ level: 30, time: at, pid: 7, hostname: 'a', res: { statusCode: 200 }, responseTime: ms })],
  ['Cloud Logging', '', ({ iso, s }) => json({ httpRequest: { latency: `${s}s`, status: 200, responseSize: '512' }, timestamp: iso, receiveTimestamp: new Date(Date.parse(iso) + 1e3 * s).toISOString() })],
  ['OpenTelemetry', '', ({ at, ms }) => `{"name":"GET","startTimeUnixNano":"${at}000000","endTimeUnixNano":"${at + ms}000000"}`],
  ['logfmt', '', ({ end: { iso }, ms }) => `${iso} app[router]: at=info method=GET path="/" connect=1ms service=${ms}ms status=200 bytes=13`],
  ['Slurm', 'JobID|Submit|Start|End|Elapsed|State', ({ format, i, ms, min }) => `${4100 + i}|${[0, 5e3, 5e3 + ms].map((later) => format('%Y-%m-%dT%H:%M:%S', later)).join('|')}|00:${String(min).padStart(2, '0')}:00|COMPLETED`],
  ['psql', '      created_at        | duration_ms\n------------------------+------------', ({ format, ms, i }) => ` ${format('%Y-%m-%d %H:%M:%S')}+00 | ${ms}${i === 15 ? '\n(16 rows)' : ''}`],
  ['Markdown', '| Arrived | Service (min) |\n|---|---:|', ({ format, min }) => `| ${format('%H:%M')} | ${min} |`],
  ['pandas', ',arrival,service', ({ i, format, min }) => `${i},${format('%Y-%m-%d %H:%M:%S+00:00')},0 days 00:${String(min).padStart(2, '0')}:00`],
  ['a call centre', 'Call Id,Agent,Date,Time,Answered (Y/N),Speed of answer in seconds,AvgTalkDuration,Satisfaction rating',
    ({ i, format, min, n }) => `ID00${i},Kim,${format('%-m/%-d/%Y,%-I:%M:%S %p')},Y,${n},0:${String(min).padStart(2, '0')}:00,${n % 5}`],
  ['a call centre, by the clock', 'call_id,date,daily_caller,call_started,call_answered,call_ended,wait_length,service_length,meets_standard',
    ({ i, format, s, ms, n }) => `${i + 1},${format('%Y-%m-%d')},${i + 1},${[0, n * 1e3, n * 1e3 + ms].map((later) => format('%-I:%M:%S %p', later))},${n},${s},TRUE`, { unit: 's' }],
  ['a bank’s call centre', 'vru+line\tcall_id\tpriority\tdate\tvru_entry\tvru_exit\tvru_time\tq_time\toutcome\tser_start\tser_exit\tser_time\tserver',
    ({ i, format, s, ms, n }) => `AA0101\t${33116 + i}\t2\t${format('%y%m%d\t%-H:%M:%S')}\t${format('%-H:%M:%S', 5e3)}\t5\t${n}\tAGENT\t${format('%-H:%M:%S', 9e3)}\t${format('%-H:%M:%S', 9e3 + ms)}\t${s}\tKIM`, { unit: 's' }],
  ['a clinic', 'Patient,Age,Date,Appointment,Check-in,Seen by doctor,Check-out',
    ({ i, format, ms, n }) => `P${i},${30 + n},${format('%d/%m/%Y')},11:30,${[0, n * 6e4, n * 6e4 + ms].map((later) => format('%H:%M', later))}`],
  ['a clinic with waits', 'No.,Arrival Time,Waiting Time (min),Consultation Time (min),Total Time (min)', ({ i, format, min, n }) => `${i + 1},${format('%-I:%M %p').toLowerCase()},${n},${min},${min + n}`],
  ['a textbook', 'Customer,Interarrival Time (min),Arrival Time (min),Service Time (min),Time Service Begins,Time Service Ends',
    ({ i, at, min }) => `${i + 1},${i ? GAPS[i] : '-'},${(at - START) / 6e4},${min},${(at - START) / 6e4},${(at - START) / 6e4 + min}`],
  ['a German sheet', 'Nr;Datum;Ankunft;Wartezeit (min);Dauer (min)', ({ i, format, min, n }) => `${i + 1};${format('%d.%m.%Y;%H:%M:%S')};${n},5;${min},0`],
  ['a German sheet with a start and an end', 'Datum;Beginn;Ende', ({ format, ms }) => `${format('%d.%m.%y;%H:%M')};${format('%H:%M', ms)}`],
  ['a French sheet', 'Date;Heure d’arrivée;Attente (min);Durée (min)', ({ format, min, n }) => `${format('%d/%m/%Y;%Hh%M')};${n};${min},0`],
  ['a Spanish sheet', 'Fecha;Hora de llegada;Inicio;Fin', ({ format, ms, n }) => `${format('%d/%m/%Y;%H:%M')};${format('%H:%M', n * 6e4)};${format('%H:%M', n * 6e4 + ms)}`],
  ['a sheet without AM and PM', 'arrived,minutes', ({ format, min }) => `${format('%-I:%M')},${min}`],
  ['a sheet with a column of units', 'from,duration,unit', ({ iso, min }) => `${iso},${min},min`],
  ['HAProxy', '', ({ format, ms }) => `lb haproxy[1]: 10.0.0.1:3331 [${format('%d/%b/%Y:%H:%M:%S.%L')}] in web/a 1/0/3/${ms - 4}/${ms} 200 275 - - "GET / HTTP/1.1"`],
  ['HAProxy for TCP', '', ({ format, ms }) => `lb haproxy[1]: 10.0.0.1:3331 [${format('%d/%b/%Y:%H:%M:%S.%L')}] in db/a 0/1/${ms} 212 -- 0/0/0/0/3 0/0`],
  ['Istio', '', ({ iso, ms }) => `[${iso}] "GET /a?b=1 HTTP/1.1" 200 - via_upstream - "-" 0 135 ${ms} ${ms - 1} "-" "curl/8" "84961386" "web:8000" "10.44.1.27:80" outbound|8000||web`],
  ['Envoy as JSON', '', ({ iso, ms }) => json({ start_time: iso, response_code: 200, response_flags: '-', duration: ms, upstream_service_time: String(ms - 1) })],
  ['a classic AWS load balancer', '', ({ iso, s }) => `${iso} web 192.0.2.1:2817 10.0.0.1:80 0.000073 ${s}.000000 0.000057 200 200 0 29 "GET http://example.com:80/ HTTP/1.1" "curl/8" - -`],
  ['Apache in microseconds', '', ({ format, ms }) => `example.com:443 ::1 - - [${format(CLF)}] "GET / HTTP/1.1" 200 12 "-" "a \\"b\\"" ${ms}000`],
  ['Traefik as text', '', ({ format, ms, i }) => `10.0.0.1 - - [${format(CLF)}] "GET / HTTP/1.1" 200 12 "-" "-" ${i + 1} "web@docker" "http://10.0.0.2:80" ${ms}ms`],
  ['Traefik as JSON', '', ({ iso, end, ms }) => json({ Duration: ms * 1e6, OriginDuration: ms * 1e6 - 9, RequestPath: '/', DownstreamStatus: 200, StartLocal: iso, StartUTC: iso, level: 'info', time: end.iso })],
  ['the nginx ingress', '', ({ end: { format }, s }) => `10.0.0.1 - - [${format(CLF)}] "GET / HTTP/2.0" 200 512 "-" "curl/8" 86 ${s}.000 [default-web-80] [] 10.1.0.4:80 512 ${s - 1}.996 200 5f2c`],
  ['nginx with ISO stamps', '', ({ end: { format }, s }) => `${format('%Y-%m-%dT%H:%M:%S+00:00')} 10.0.0.1 "GET / HTTP/1.1" 200 ${s}.000`],
  ['nginx with msec at the end', '', ({ end: { format, at }, s }) => `10.0.0.1 - - [${format(CLF)}] "GET / HTTP/1.1" 200 5 "-" "-" ${at / 1e3}.000 ${s}.000`],
  ['nginx as LTSV', '', ({ end: { format }, s }) => `time:[${format(CLF)}]\thost:::1\tstatus:200\tapptime:${s - 1}.990\treqtime:${s}.000`],
  ['CloudFront', '#Version: 1.0\n#Fields: date time x-edge-location sc-bytes sc-status time-taken',
    ({ end: { format }, s }) => `${format('%Y-%m-%d\t%H:%M:%S')}\tFRA2\t392\t200\t${s}.000`],
  ['Gin', '[GIN-debug] Listening on :8080', ({ end: { format }, min }) => `[GIN] ${format('%Y/%m/%d - %H:%M:%S')} |\x1b[97;42m 200 \x1b[0m| ${min}m0s | ::1 |\x1b[97;44m GET \x1b[0m "/"`],
  ['uWSGI', '*** Starting uWSGI ***', ({ format, ms }) => `[pid: 7|app: 0|req: 1/1] 10.0.0.1 () {34 vars in 600 bytes} [${format('%a %b %e %H:%M:%S %Y')}] GET / => generated 12 bytes in ${ms} msecs (HTTP/1.1 200) 2 headers in 79 bytes (1 switches on core 0)`],
  ['Rails', '', ({ format, ms }) => `Started GET "/a" for ::1 at ${format('%Y-%m-%d %H:%M:%S +0000')}\nProcessing by A#index as HTML\n  Rendered a (Duration: 1.2ms)\nCompleted 200 OK in ${ms}ms (Views: 1.5ms)`],
  ['Sidekiq', '', ({ iso, end, s, i }) => `${iso} pid=7 tid=a class=Mail jid=f${i} INFO: start\n${end.iso} pid=7 tid=a class=Mail jid=f${i} elapsed=${s}.0 INFO: done`, { unit: 's' }],
  ['Celery', '', ({ format, end, s, i }) => `[${format('%Y-%m-%d %H:%M:%S,%L')}: INFO/MainProcess] Task add[${i}] received\n[${end.format('%Y-%m-%d %H:%M:%S,%L')}: INFO/Worker-1] Task add[${i}] succeeded in ${s}.0s: 4`],
  ['sentences among others', '', ({ end: { iso }, ms }) => `${iso} \x1b[32mINFO\x1b[0m GET /a took ${ms} ms\n${iso} WARN cache is cold, retrying in 5s`],
  ['sentences in JSON', '', ({ end: { iso }, ms }) => json({ time: iso, level: 'info', message: `Request finished in ${ms}ms` })],
  ['PostgreSQL with prepared statements', '', ({ end: { format }, ms }) => ['0.05 ms  parse a: SELECT', '0.1 ms  bind a: SELECT', `${ms}.000 ms  execute a: SELECT x\n\tFROM t WHERE a=1 AND b=2`].map((text) => `${format('%Y-%m-%d %H:%M:%S.%L UTC')} [31] user=app,db=shop LOG:  duration: ${text}`).join('\n')],
  ['MySQL', '/usr/sbin/mysqld, Version: 8.0.36. started with:', ({ end: { iso }, s }) => `# Time: ${iso}\n# User@Host: app[app] @ localhost []\n# Query_time: ${s}.000000  Lock_time: 0.000002 Rows_sent: 1\nSET timestamp=1776166200;\nSELECT 1;`],
  ['Zipkin with inner spans', '', ({ at, ms, i }) => [{ id: 'a' }, { id: 'b', parentId: 'a' }].map((span, j) => json({ traceId: `t${i}`, ...span, timestamp: 1e3 * at + j, duration: (1e3 * ms) / (1 + j) })).join('\n')],
  ['Jaeger', '{"data": [', ({ at, ms, i }) => json({ traceID: `t${i}`, spans: [[], [{ refType: 'CHILD_OF' }]].map((references, j) => ({ spanID: `s${j}`, references, startTime: 1e3 * at + j, duration: (1e3 * ms) / (1 + j), tags: [{ key: 'a' }] })) }, null, 1) + (i < 15 ? ',' : ']}')],
  ['a row for each event', 'time,job_id,event', ({ iso, end, i }) => `${iso},j${i},start\n${end.iso},j${i},finish`],
  ['events as JSON', '', ({ iso, end, i }) => [['job enqueued', iso], ['job started', iso], ['job done', end.iso]].map(([msg, ts]) => json({ level: 'info', ts, msg, jobId: i })).join('\n')],
  ['Slurm with steps', 'JobID|Submit|Timelimit|Elapsed|TotalCPU|State', ({ format, i, min }) => ['', '.batch', '.0'].map((step) => `${4100 + i}_1${step}|${format('%Y-%m-%dT%H:%M:%S')}|1-00:00:00|00:${String(min).padStart(2, '0')}:00|00:01.250|COMPLETED`).join('\n')],
  ['the Standard Workload Format', '; Version: 2.2\n; Computer: a cluster', ({ at, s, i }) => `${i + 1} ${(at - START) / 1e3} 0 ${s} 8 -1 -1 8 7200 -1 1 3 1 -1 1 -1 -1 -1`],
  ['a scheduler with a requested time', 'job,submitted,requested_time_s,cpu_time_s,run_time_s', ({ iso, s, i, n }) => `${i},${iso},${3600 * (1 + n)},${3 * s},${s}`],
  ['a scheduler with a time limit', 'job,submitted,time_limit_min,estimated_minutes,duration_min', ({ iso, min, i, n }) => `${i},${iso},60,${n + 5},${min}`],
  ['packed dates and times', 'date,time,duration_s', ({ format, s }) => `${format('%Y%m%d,%H%M%S')},${s}`],
  ['packed stamps', 'arrived,duration_s', ({ format, s }) => `${format('%y%m%d %H%M%S')},${s}`],
  ['packed stamps without seconds', 'arrived,duration_s', ({ format, s }) => `${format('%Y%m%d%H%M')},${s}`],
  ['a form', 'Timestamp,How long did it take? (minutes)', ({ format, min }) => `"${format('%B %-d, %Y at %-I:%M %p')}",${min}`],
  ['a taxi rank', 'VendorID,tpep_pickup_datetime,tpep_dropoff_datetime,passenger_count,trip_distance,fare_amount',
    ({ format, ms, n }) => `2,${format('%m/%d/%Y %I:%M:%S %p')},${format('%m/%d/%Y %I:%M:%S %p', ms)},1,${n}.4,${n + 5}.5`],
  ['syslog’s dates', 'time,duration_s', ({ format, s }) => `${format('%b %e %H:%M:%S')},${s}`],
  ['an email’s dates', 'received;handling time', ({ format, min }) => `${format('%a, %d %b %Y %H:%M:%S GMT')};${min} min`],
])('reads the log of %s', (_, heading, row, options = {}) => {
  const { service, arrivals, missingUnit } = read(heading, row, options, true);
  const seconds = ({ values, timeUnit }) =>
    values.map((time) => time * { us: 1e-6, ms: 1e-3, s: 1, min: 60 }[timeUnit]);
  const near = (values) => values.map((value) => expect.closeTo(value, 6));
  expect(missingUnit).toBeUndefined();
  expect(seconds(service)).toEqual(near(LOG.map(({ s }) => s)));
  const times = seconds(arrivals);
  expect(times.map((time) => time - times[0])).toEqual(near(LOG.map(({ at }) => (at - START) / 1e3)));
});

// prettier-ignore
test.each([
  ['Locust’s history', 'Timestamp,User Count,Type,Name,Requests/s,Failures/s,50%,95%,Total Request Count,Total Average Response Time',
    ({ at, n, i }) => `${at / 1e3},10,,Aggregated,4.5,0,${n + 40},${n + 90},${i * 9},${n + 51}.5`, /percentiles/],
  ['JMeter’s summary', 'Label,# Samples,Average,Min,Max,Std. Dev.,Error %,Throughput', ({ i, n }) => `Page ${i},100,${n + 50},${n},${n + 200},12.5,0.00%,4.5`, /sums up/],
  ['k6’s metrics', '', ({ iso, i }) => json({ metric: i % 2 ? 'vus' : 'http_req_duration', type: 'Point', data: { time: iso, value: i } }), /--where metric=http_req_duration/],
  ['calls in each interval', 'Interval,Calls Offered,Calls Answered,AHT (s)', ({ i, n, s }) => `${8 + (i >> 1)}:${i % 2 ? 30 : '00'},${n + 20},${n + 18},${s}`, /sums up/],
  ['requests in each minute', 'timestamp,count', ({ i, n }) => `${new Date(START + i * 6e4).toISOString()},${n + 20}`, /sums up/],
  ['clock times with points', 'arrival', ({ format }) => format('%H.%M'), /without a colon/],
  ['ApacheBench’s percentages', 'Percentage served,Time in ms', ({ i }) => `${i},${i * i + 3}`, /percentiles/],
  ['a distribution function', 'latency_ms,cdf', ({ i }) => `${i * i + 3},${(i + 1) / 16}`, /percentiles/],
  ['several series', 'time,series,value', ({ iso, i, n }) => `${iso},${i % 2 ? 'cpu' : 'latency'},${n}`, /--where series=latency/],
  ['several units', 'duration,unit', ({ i, n }) => `${n},${i % 2 ? 's' : 'ms'}`, /several units/],
  ['an unnamed histogram', 'secs,obs', ({ i, n }) => `${i + 1},${n}`, /--weights obs/],
  ['HdrHistogram’s table', '  Value  Percentile  TotalCount 1/(1-Percentile)', ({ i }) => `  ${i}.250  ${i / 15}  ${9 * i}  1.00${i < 15 ? '' : '\n#[Mean = 3.100, StdDeviation = 4.900]'}`, /percentiles/],
  ['a histogram', 'minutes,customers', ({ i, n }) => `${i + 1},${n}`, /frequency table.*--weights customers/],
])('does not take %s for a log', (_, heading, row, message) => {
  expect(() => read(heading, row, {})).toThrow(message);
});
