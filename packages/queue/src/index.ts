export { type ServeOptions, serveJobs } from './serve.js';
export { type QueueJob, type SubmitOptions, submitJobs } from './submit.js';
