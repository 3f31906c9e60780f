import { GeoError, messageOf, throwIfAborted } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { concatBytes } from './bytes.js';
import type { HttpOptions } from './read-options.js';
import type { ByteSource, OpenHints, Storage } from './storage.js';
import { SpooledStream } from './unpack.js';

/** The first request also brings the file's header. */
const FIRST_BYTES = 4096;
const FIRST_RETRY_MS = 100;

/** A failure that may pass. */
class Transient extends Error {}

type Body = AsyncIterable<Uint8Array>;

/** The files on one server, read by range requests. Their names are URLs without the query, which may be secret. */
export class HttpStorage implements Storage {
  /** The name of the file that the URL points at. */
  readonly name: string;
  readonly #url: URL;
  readonly #options: HttpOptions;
  readonly #reporter: Reporter;

  constructor(url: URL, options: HttpOptions, reporter: Reporter) {
    this.name = url.origin + decodePath(url.pathname);
    this.#url = url;
    this.#options = options;
    this.#reporter = reporter;
  }

  open(name: string, { signal, optional }: OpenHints = {}): Promise<ByteSource | undefined> {
    return this.#request(name, 0, FIRST_BYTES, signal, async (response, body) => {
      const { status } = response;
      if (status === 404 || status === 410 || (status === 403 && optional)) return undefined;
      if (status === 416) return { size: 0, read: async () => new Uint8Array(0) };
      if (status === 200) return SpooledStream.whole(body, name, this.#reporter, signal);
      if (status !== 206) throw refusal(name, response);
      const size = totalOf(response) ?? (await this.#sizeByHead(name, signal));
      const first = await collect(body, Math.min(size, FIRST_BYTES));
      return this.#ranges(name, size, first, versionOf(response));
    });
  }

  #ranges(file: string, size: number, first: Uint8Array, version: string | null): ByteSource {
    const read = async (offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> => {
      if (offset + length <= first.length) return first.subarray(offset, offset + length);
      return this.#request(file, offset, length, signal, (response, body) => {
        if (![200, 206, 416].includes(response.status)) throw refusal(file, response);
        const isSame = (totalOf(response) ?? size) === size && (versionOf(response) ?? version) === version;
        if (response.status === 416 || !isSame) {
          throw new GeoError('io', 'the file changed on the server while it was being read', { file });
        }
        if (response.status === 200) return collect(body, length, offset);
        const start = Number(/(\d+)-/.exec(response.headers.get('content-range') ?? '')?.[1] ?? offset);
        if (start > offset) throw new GeoError('io', 'the server sent another range than was asked for', { file });
        return collect(body, length, offset - start);
      });
    };
    return { size, read };
  }

  /** A server of another origin may hide Content-Range from a page, but not Content-Length. */
  async #sizeByHead(file: string, signal?: AbortSignal): Promise<number> {
    const response = await fetch(this.#urlOf(file), { method: 'HEAD', headers: this.#headers(), signal });
    const length = response.ok && response.headers.get('content-length');
    if (!length) throw new GeoError('io', "the server doesn't tell the file's size", { file });
    return Number(length);
  }

  async #request<T>(
    file: string,
    offset: number,
    length: number,
    signal: AbortSignal | undefined,
    take: (response: Response, body: Body) => Promise<T>,
  ): Promise<T> {
    const { timeoutMs = 30_000, retries = 3 } = this.#options;
    const url = this.#urlOf(file);
    const headers = this.#headers();
    headers.set('range', `bytes=${offset}-${offset + length - 1}`);
    for (let tries = 1; ; tries++) {
      throwIfAborted(signal);
      const stop = new AbortController();
      const cancel = (): void => stop.abort();
      signal?.addEventListener('abort', cancel);
      /** The time-out is for silence, so a large file on a slow line can take as long as it needs. */
      const watched = async <Step>(step: Promise<Step>): Promise<Step> => {
        const timer = setTimeout(cancel, timeoutMs);
        try {
          return await step;
        } catch (error) {
          const cause = (error as Error).cause ?? error;
          throw new Transient(stop.signal.aborted ? `no answer in ${timeoutMs} ms` : messageOf(cause));
        } finally {
          clearTimeout(timer);
        }
      };
      try {
        const response = await watched(fetch(url, { headers, signal: stop.signal }));
        if (response.status >= 500 || response.status === 429) throw new Transient(refusal(file, response).reason);
        return await take(response, bodyOf(response, watched));
      } catch (error) {
        throwIfAborted(signal);
        if (!(error instanceof Transient)) throw error;
        if (tries > retries) throw new GeoError('io', `${error.message} (tried ${tries} times)`, { file });
      } finally {
        signal?.removeEventListener('abort', cancel);
        stop.abort();
      }
      await new Promise((resolve) => setTimeout(resolve, FIRST_RETRY_MS * 2 ** (tries - 1)));
    }
  }

  #headers(): Headers {
    const headers = new Headers(this.#options.headers);
    const { username, password } = this.#url;
    if (username) headers.set('authorization', `Basic ${btoa(`${decodePath(username)}:${decodePath(password)}`)}`);
    return headers;
  }

  /** Keeps the caller's own spelling of the path and the query, since a signature covers them. */
  #urlOf(name: string): string {
    const { origin, pathname, search } = this.#url;
    const stem = pathname.replace(/\.[^./]*$/, '');
    const folder = pathname.slice(0, pathname.lastIndexOf('/') + 1);
    const spelled = [pathname, stem, folder, '/'].find((start) => name.startsWith(origin + decodePath(start)));
    if (!spelled)
      throw new GeoError('refused', `a file on ${origin} can only name files on that server`, { file: name });
    const rest = name.slice(origin.length + decodePath(spelled).length);
    return origin + spelled + rest.split('/').map(encodeURIComponent).join('/') + search;
  }
}

function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function refusal(file: string, { status, statusText }: Response): GeoError {
  return new GeoError('io', `the server answered ${status} ${statusText}`.trim(), { file });
}

function totalOf(response: Response): number | undefined {
  const total = /\/(\d+)$/.exec(response.headers.get('content-range') ?? '');
  return total ? Number(total[1]) : undefined;
}

function versionOf({ headers }: Response): string | null {
  return headers.get('etag') ?? headers.get('last-modified');
}

async function* bodyOf(response: Response, watched: <Step>(step: Promise<Step>) => Promise<Step>): Body {
  const reader = response.body?.getReader();
  while (reader) {
    const { done, value } = await watched(reader.read());
    if (done) return;
    yield value;
  }
}

async function collect(body: Body, length: number, skip = 0): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let seen = 0;
  for await (const chunk of body) {
    if (seen + chunk.length > skip) parts.push(chunk.subarray(Math.max(0, skip - seen), skip + length - seen));
    seen += chunk.length;
    // Leaving a body of the right length to end by itself keeps the connection for the next request.
    if (seen > skip + length) break;
  }
  if (seen < skip + length) throw new Transient('the answer was cut short');
  return concatBytes(parts);
}
