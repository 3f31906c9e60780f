export { type BatchOptions, batch } from './batch/library.js';
export type { BatchReport, BatchResult, BatchWarning } from './batch/result.js';
export { main } from './main.js';
