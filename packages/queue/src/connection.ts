import { GeoError } from '@geo/core';
import { Redis } from 'ioredis';

export const QUEUE_NAME = 'geo';
const CONNECT_MS = 4000;
const RECONNECT_MS = 500;
/** Finds a server that has vanished without closing the connection. */
const KEEP_ALIVE_MS = 5000;

/** A connection to Redis that comes back by itself, and whose errors never hold the password. */
export class Connection {
  readonly client: Redis;
  /** The address without user and password. */
  readonly name: string;
  readonly #password: string;
  #lastFault: unknown;

  private constructor(address: string) {
    const url = parseAddress(address);
    // As in redis-cli, what stands alone before the @ is the password.
    const [username, password] = (url.password ? [url.username, url.password] : ['', url.username]).map(
      decodeURIComponent,
    );
    const host = url.hostname.replace(/^\[|\]$/g, '');
    this.name = `${url.protocol}//${url.host}${url.pathname}`;
    this.#password = password;
    this.client = new Redis({
      host,
      port: Number(url.port || 6379),
      db: Number(url.pathname.slice(1)),
      username: username || undefined,
      password: password || undefined,
      ...(url.protocol === 'rediss:' && { tls: { servername: /^[\d.]+$|:/.test(host) ? undefined : host } }),
      lazyConnect: true,
      // BullMQ needs commands to wait for as long as the server is away. `within` sets the deadlines.
      maxRetriesPerRequest: null,
      retryStrategy: () => RECONNECT_MS,
      keepAlive: KEEP_ALIVE_MS,
      disconnectTimeout: 0,
    });
    this.client.on('error', (error) => {
      this.#lastFault = error;
    });
    this.client.on('ready', () => {
      this.#lastFault = undefined;
    });
  }

  static async open(address: string): Promise<Connection> {
    const connection = new Connection(address);
    const { client } = connection;
    try {
      // Without a password where one is needed, only the first command fails.
      await connection.within(
        CONNECT_MS,
        client.connect().then(() => client.ping()),
      );
      return connection;
    } catch (error) {
      connection.close();
      throw error;
    }
  }

  /** Awaits commands, and turns their failure or a long silence into an error that names the queue. */
  async within<T>(milliseconds: number, commands: Promise<T>, signal?: AbortSignal): Promise<T> {
    const done = new AbortController();
    const silence = pause(milliseconds, signal, done.signal).then((): never => {
      throw new Error(`no answer for ${milliseconds / 1000} seconds`);
    });
    try {
      return await Promise.race([commands, silence]);
    } catch (error) {
      if (signal?.aborted) throw new GeoError('aborted', 'cancelled', { cause: signal.reason });
      // It is not kept as the cause, since the errors of ioredis hold their commands, AUTH among them.
      throw new GeoError('io', `can't use the queue: ${this.describe(this.#lastFault ?? error)}`, { file: this.name });
    } finally {
      done.abort();
    }
  }

  describe(error: unknown): string {
    const { message, code } = error as Partial<GeoError>;
    const text = String(code) === 'ECONNREFUSED' ? 'nothing is listening there' : message || String(code ?? error);
    return this.#password ? text.replaceAll(this.#password, '***') : text;
  }

  close(): void {
    this.client.disconnect();
  }
}

/** An unescaped character of a password can put it anywhere in what is parsed, so the error quotes nothing. */
function parseAddress(address: string): URL {
  const url = URL.canParse(address) && !/[?#]|%(?![\da-f]{2})/i.test(address) ? new URL(address) : undefined;
  if (url?.host && /^rediss?:$/.test(url.protocol) && /^(\/\d*)?$/.test(url.pathname)) return url;
  const form = 'redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE], or the same with rediss://';
  const escapes = 'write /, ?, # and % in a password as %2F, %3F, %23 and %25';
  throw new GeoError('invalid-argument', `a queue's address is ${form}; ${escapes}`);
}

/** Waits, but no longer than until one of the signals. */
export function pause(milliseconds: number, ...signals: readonly (AbortSignal | undefined)[]): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      clearTimeout(timer);
      for (const signal of signals) signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, milliseconds);
    for (const signal of signals) signal?.addEventListener('abort', end);
    if (signals.some((signal) => signal?.aborted)) end();
  });
}
