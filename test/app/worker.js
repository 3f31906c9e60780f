import { read } from './read.js';

self.onmessage = ({ data }) => read(data).then(postMessage, (error) => postMessage(error.stack));
