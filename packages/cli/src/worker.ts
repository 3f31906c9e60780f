// What the threads of a batch are told to call.
export { runJob } from './batch/run-job.js';
