import { openLas } from '@geo/las';
import { expect, test } from 'vitest';
import { all, fixture, geo, scratch } from '#testing';

const info = (...args) => JSON.parse(geo(['info', '--json', ...args]).stdout);

test('statistics from columns are those of the features', async () => {
  const where = 'classification = 6';
  const features = await all(openLas(fixture('sample.las')), { where });
  const { count, bounds, stats } = info(fixture('sample.laz'), '--stats', '--where', where);
  expect(count).toBe(features.length);
  expect(bounds).toEqual([stats.x.min, stats.y.min, stats.x.max, stats.y.max]);
  expect(stats.color).toEqual({ min: null, max: null, mean: null, nulls: 0 });
  for (const name of ['x', 'z', 'intensity', 'scanDirection']) {
    const values = features.map((feature) => Number(feature.shape[name] ?? feature.get(name)));
    const mean = expect.closeTo(values.reduce((a, b) => a + b) / count, 6);
    expect(stats[name]).toEqual({ min: Math.min(...values), max: Math.max(...values), mean, nulls: 0 });
  }
});

test('--select and --limit narrow the statistics of a cloud', () => {
  const { count, stats } = info(fixture('sample.las'), '--stats', '--select', 'height', '--limit', '5');
  expect([count, Object.keys(stats)]).toEqual([5, ['x', 'y', 'z', 'height']]);
});

test('the ground of a LAZ file is written as LAS', () => {
  const path = scratch()('ground.las');
  const ground = ['--where', 'classification = 2'];
  expect(geo(['convert', fixture('sample.laz'), path, ...ground]).status).toBe(0);
  expect(info(path, '--stats').stats).toEqual(info(fixture('sample.las'), '--stats', ...ground).stats);
});
