/** Makes an element. Strings become text nodes, so nothing from the data is ever markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
  return document.querySelector(selector) as Found;
}

export function swatch(color: string): HTMLElement {
  const made = element('span', { className: 'swatch' });
  made.style.background = color;
  return made;
}

export const some = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Asks the server. `route` may start with a method other than GET. */
export async function ask<T>(
  route: string,
  query: Record<string, unknown> = {},
  signal?: AbortSignal,
  body?: Blob,
): Promise<T> {
  const [path, method] = route.split(' ').reverse();
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const response = await fetch(`api/${path}?${new URLSearchParams(given)}`, { method, body, signal }).catch((error) => {
    throw signal?.aborted ? error : new Error('The server does not answer. Is geo view still running?');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Lets only the newest of some requests count. */
export class Latest {
  #request = new AbortController();

  get signal(): AbortSignal {
    return this.#request.signal;
  }

  /** Cancels the request before, and gives the signal for the next. */
  next(): AbortSignal {
    this.#request.abort();
    this.#request = new AbortController();
    return this.#request.signal;
  }
}
