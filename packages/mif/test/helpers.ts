import { readFileSync } from 'node:fs';
import { openMif, writeMif } from '@geo/mif';
import { onTestFinished } from 'vitest';
import { all, scratch, warningLog } from '#testing';

export const BARE = 'Version 300\nColumns 0\nData\n';

export const files = (mif, mid = undefined) => [
  new File([mif], 'a.mif'),
  ...(mid === undefined ? [] : [new File([mid], 'a.mid')]),
];

/** Reads a .mif and a .mid that are given as text or bytes. */
export async function read(mif, mid = undefined, options = {}) {
  const log = warningLog();
  const model = await openMif(files(mif, mid), { ...options, onWarning: log.onWarning });
  const features = await all(model);
  const rows = features.map((feature) => feature.properties);
  return {
    model,
    features,
    rows,
    shapes: features.map((feature) => feature.shape),
    styles: features.map((feature) => feature.style),
    codes: log.codes(),
    warnings: log.warnings,
  };
}

export const readObjects = (objects, options = {}) => read(BARE + objects, undefined, options);

/** Reads a .mid of `count` rows. */
export function readTable(columns, mid, count, { delimiter = ',', ...options } = {}) {
  return read(
    `Version 300\nDelimiter "${delimiter}"\nColumns ${columns.length}\n${columns.join('\n')}\nData\n${'None\n'.repeat(count)}`,
    mid,
    options,
  );
}

/** Writes a model, and gives the files' text and what reading them back gives. */
export async function write(model, options = {}) {
  const path = scratch();
  const opened = await model;
  onTestFinished(() => opened.close());
  const report = await writeMif(opened, path('out.mif'), options);
  const [mif, mid] = [readFileSync(path('out.mif')), readFileSync(path('out.mid'))];
  return {
    path: path('out.mif'),
    mif: String(mif),
    mid: String(mid),
    report,
    codes: report.warnings.map(({ code }) => code),
    back: await read(mif, mid),
  };
}
