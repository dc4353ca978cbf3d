export { writeReport, type ReportOptions, type Written } from './files/report.js';
export { renderHtml } from './html/render.js';
export { checkReportFolder } from './files/folder.js';
export type { Format } from './files/formats.js';

// With these, one package takes a program from a study file to its report.
export { loadStudy } from '@fpolicy/study/node';
export {
  parseStudy,
  runStudy,
  type Results,
  type Study,
  type StudyOptions,
  type StudySpec,
} from '@fpolicy/study';
