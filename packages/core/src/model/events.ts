/** The net effect of one edit or of a batch. An element is in at most one of the lists. */
export interface ModelEvent<T> {
  readonly added: readonly T[];
  readonly removed: readonly T[];
  readonly changed: readonly T[];
}

/** Options of an edit. */
export interface EditOptions {
  /** Sends no event. */
  readonly silent?: boolean;
}

type Kind = keyof ModelEvent<unknown>;

export class ModelEvents<T> {
  readonly #subscriptions = new Set<{ listener: (event: ModelEvent<T>) => void }>();
  #pending = new Map<T, Kind>();
  #depth = 0;
  #silent = false;

  subscribe(listener: (event: ModelEvent<T>) => void): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => {
      this.#subscriptions.delete(subscription);
    };
  }

  batch<Result>(edits: () => Result, options: EditOptions = {}): Result {
    const wasSilent = this.#silent;
    this.#silent ||= options.silent ?? false;
    this.#depth++;
    try {
      return edits();
    } finally {
      this.#silent = wasSilent;
      this.#depth--;
      this.#send();
    }
  }

  record(kind: Kind, elements: readonly T[]): void {
    if (this.#silent || (!this.#subscriptions.size && !this.#depth)) return;
    for (const element of elements) {
      const before = this.#pending.get(element);
      if (before === 'added' && kind === 'removed') this.#pending.delete(element);
      else if (before === 'removed' && kind === 'added') this.#pending.set(element, 'changed');
      else if (before !== 'added') this.#pending.set(element, kind);
    }
    this.#send();
  }

  #send(): void {
    if (this.#depth || !this.#pending.size) return;
    const event: Record<Kind, T[]> = { added: [], removed: [], changed: [] };
    for (const [element, kind] of this.#pending) event[kind].push(element);
    this.#pending = new Map();
    for (const { listener } of [...this.#subscriptions]) listener(event);
  }
}
