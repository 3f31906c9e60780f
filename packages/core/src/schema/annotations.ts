/** A typed key for annotations. Keys are told apart by identity; the name is for people. */
export class AnnotationKey<T> {
  /** Only carries the value's type. */
  declare readonly valueType?: T;
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** Extra facts about a data model, type or property. Unlike the rest of a model, they can change after `build()`. */
export class Annotations {
  readonly #values = new Map<AnnotationKey<unknown>, unknown>();

  get<T>(key: AnnotationKey<T>): T | undefined {
    return this.#values.get(key) as T | undefined;
  }

  has(key: AnnotationKey<unknown>): boolean {
    return this.#values.has(key);
  }

  /** All annotations, oldest first. */
  list(): [key: AnnotationKey<unknown>, value: unknown][] {
    return [...this.#values];
  }

  /** Returns the value that the key had before. */
  add<T>(key: AnnotationKey<T>, value: T): T | undefined {
    const previous = this.get(key);
    this.#values.set(key, value);
    return previous;
  }

  /** Returns the value that the key had. */
  remove<T>(key: AnnotationKey<T>): T | undefined {
    const previous = this.get(key);
    this.#values.delete(key);
    return previous;
  }
}

/** The room that a table format gives a column. */
export interface FieldSize {
  /** In characters, with any sign and point. */
  readonly width: number;
  readonly decimals: number;
}

/** Marks the property that identifies a feature. */
export const primaryKey: AnnotationKey<boolean> = /* @__PURE__ */ new AnnotationKey('primaryKey');

/** Marks the property that holds a feature's shape; `feature.shape` then reads and writes that property. */
export const geometryProperty: AnnotationKey<boolean> = /* @__PURE__ */ new AnnotationKey('geometryProperty');

/** Marks the property whose value is a feature's display name. */
export const displayProperty: AnnotationKey<boolean> = /* @__PURE__ */ new AnnotationKey('displayProperty');

/** The width that a property had in its table, for writers to keep. */
export const fieldSize: AnnotationKey<FieldSize> = /* @__PURE__ */ new AnnotationKey('fieldSize');
