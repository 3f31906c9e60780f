import { inBackground } from './io-error.js';

/** Passes items on while the next one is already being fetched, so that decoding and I/O overlap. */
export async function* readAhead<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  const iterator = items[Symbol.asyncIterator]();
  let next = iterator.next();
  try {
    for (let item = await next; !item.done; item = await next) {
      next = inBackground(iterator.next());
      yield item.value;
    }
  } finally {
    await iterator.return?.();
  }
}
