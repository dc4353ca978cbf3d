export { loadStudy } from './files/load.js';
export { writeReport, type Format, type ReportOptions, type Written } from './files/report.js';
export { renderHtml } from './html/render.js';
export type { Results } from './run/results.js';
export { runStudy } from './run/run-study.js';
export type { StudySpec } from './study/spec.js';
export { parseStudy, type Study, type StudyOptions } from './study/study.js';
