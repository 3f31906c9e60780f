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

export function find(selector: string): HTMLElement {
  return document.querySelector(selector) as HTMLElement;
}

export function swatch(color: string): HTMLElement {
  const made = element('span', { className: 'swatch' });
  made.style.background = color;
  return made;
}

export async function ask<T>(route: string, query: Record<string, unknown> = {}, signal?: AbortSignal): Promise<T> {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  const response = await fetch(`api/${route}?${new URLSearchParams(given)}`, { signal }).catch((error) => {
    throw signal?.aborted ? error : new Error('The server does not answer. Is geo view still running?');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}
