// The parts of the package that need Node: files and threads.
export { loadStudy, parseStudyIn } from './load.js';
export { readBytes, readText, sourceName } from './read.js';
export { createThreads, type ThreadOptions } from './threads.js';
export { createFile, replaceFiles } from './write.js';
