import { read } from './read.js';

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });

/** Reads a URL, or else the chosen files, both here and in the worker. */
window.readTwice = async (url) => {
  const { files } = document.querySelector('input');
  const source = url ?? (files.length > 1 ? files : files[0]);
  const inWorker = new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.postMessage(source);
  });
  return [await read(source), await inWorker];
};
