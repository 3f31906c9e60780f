export const MILLIS_PER_DAY = 86_400_000;

/** Parquet orders text by its UTF-8, and JavaScript by its UTF-16. They agree on text without these characters. */
export const HIGH_CHARACTERS: RegExp = /[\ud800-\uffff]/;
