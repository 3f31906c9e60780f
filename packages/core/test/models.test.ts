import {
  createFeature,
  createModel,
  IndexedModel,
  load,
  ModelTree,
  MultilevelModel,
  select,
  shapeIntersects,
  VectorModel,
} from '@geo/core';
import { describe, expect, test, vi } from 'vitest';
import { all, box, failure, fc, line, modelOf, point } from '#testing';

const coordinate = fc.integer({ min: -30, max: 30 });
const shape = fc.option(
  fc.oneof(
    fc.tuple(coordinate, coordinate).map(([x, y]) => point(x, y)),
    fc.array(coordinate, { minLength: 4, maxLength: 4 }).map((ends) => line(ends)),
  ),
);
const optional = (members) => fc.record(members, { requiredKeys: [] });
const query = optional({
  bounds: fc
    .tuple(coordinate, coordinate, coordinate, fc.nat(40))
    .map(([minX, maxX, y, height]) => box(minX, y, maxX, y + height)),
  exact: fc.boolean(),
  minSize: fc.oneof(fc.integer({ min: 1, max: 30 }), fc.record({ x: fc.nat(30), y: fc.nat(30) })),
  includePoints: fc.boolean(),
  filter: fc.constant((feature) => feature.id % 3 > 0),
  limit: fc.nat(8),
});

/** The ids that a query should give, worked out the plain way. */
function bruteForce(features, { bounds, exact, minSize, includePoints, filter, limit }) {
  const least = typeof minSize === 'number' ? { x: minSize, y: minSize } : minSize;
  const passes = (feature) => {
    if (!feature.shape) return !bounds && !least;
    const { minX, minY, maxX, maxY } = feature.bounds;
    const sides = bounds && [maxX >= bounds.minX, minX <= bounds.maxX];
    if (
      bounds &&
      (maxY < bounds.minY || minY > bounds.maxY || !sides[bounds.minX > bounds.maxX ? 'some' : 'every'](Boolean))
    )
      return false;
    if (bounds && exact && !shapeIntersects(feature.shape, bounds)) return false;
    return (
      !least || maxX - minX >= least.x || maxY - minY >= least.y || (includePoints && minX === maxX && minY === maxY)
    );
  };
  return ids(features.filter((feature) => passes(feature) && (!filter || filter(feature))).slice(0, limit));
}

const ids = (features) => features.map((feature) => feature.id);
const numbered = (count) =>
  Array.from({ length: count }, (_, id) =>
    createFeature({ id, shape: point(id, id), properties: { n: id, odd: id % 2 === 1 } }),
  );
const lazy = (features, more = {}) =>
  createModel({
    descriptor: { format: 'Test', displayName: 'test' },
    async *scan() {
      yield features.slice(0, 3);
      yield features.slice(3);
    },
    ...more,
  });

/** Applies an edit to a model and to the plain list that mirrors it. */
function edit(model, list, [action, pick, newShape], id) {
  const feature = list[pick % list.length];
  if (action === 'add' || !feature) {
    list.push(createFeature({ id, shape: newShape }));
    model.add(list.at(-1));
  } else if (action === 'remove') {
    model.remove(...list.splice(pick % list.length, 1));
  } else {
    feature.shape = newShape;
    model.changed(feature);
  }
}
const edits = fc.tuple(fc.constantFrom('add', 'add', 'remove', 'move'), fc.nat(), shape);

test('IndexedModel equals brute force under random edits and queries', () => {
  fc.assert(
    fc.property(
      fc.array(shape, { maxLength: 60, size: 'max' }),
      fc.array(fc.tuple(edits, query), { maxLength: 40, size: 'max' }),
      (first, steps) => {
        const list = first.map((one, id) => createFeature({ id, shape: one }));
        const model = new IndexedModel({ elements: list });
        for (const [k, [change, asked]] of steps.entries()) {
          edit(model, list, change, 100 + k);
          expect(ids(model.search(asked))).toEqual(bruteForce(list, asked));
          if (list.length)
            expect([model.count, model.at(k % list.length).id, model.indexOf(list.at(-1))]).toEqual([
              list.length,
              list[k % list.length].id,
              list.length - 1,
            ]);
        }
      },
    ),
  );
});

test('MultilevelModel equals brute force under random edits and queries', () => {
  const step = fc.tuple(
    fc.nat(2),
    edits,
    query,
    fc.constantFrom(undefined, 0, 1, 2, 5, 10, 10.5, 100, 101, 1000, 1001),
    fc.boolean(),
    fc.option(fc.nat(2), { nil: undefined }),
  );
  const ranges = [1000, 100, 10, 2];
  return fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
      const lists = [[], [], []];
      const levels = lists.map(() => new IndexedModel());
      const model = new MultilevelModel(levels, { ranges });
      for (const [id, [level, change, asked, precision, cumulative, defaultLevel]] of steps.entries()) {
        edit(levels[level], lists[level], change, id);
        model.configure({ cumulative, defaultLevel });
        const served = (index) => lists.slice(cumulative ? 0 : index, index + 1).flat();
        const usual = served(defaultLevel ?? 2);
        const features =
          precision === undefined
            ? usual
            : precision > 1000
              ? []
              : served(precision > 100 ? 0 : precision > 10 ? 1 : 2);
        expect(ids(model.search({ ...asked, precision }))).toEqual(bruteForce(features, asked));
        expect(ids(await all(model, { ...asked, precision }))).toEqual(bruteForce(features, asked));
        expect([model.count, model.at(-1)?.id, model.indexOf(usual.at(-1))]).toEqual([
          usual.length,
          usual.at(-1)?.id,
          usual.length - 1,
        ]);
      }
    }),
    { numRuns: 40 },
  );
});

describe('createModel', () => {
  test('applies the whole query to a scan that ignores it', () =>
    fc.assert(
      fc.asyncProperty(fc.array(shape), query, async (shapes, asked) => {
        const features = shapes.map((one, id) => createFeature({ id, shape: one }));
        expect(ids(await all(lazy(features), asked))).toEqual(bruteForce(features, asked));
      }),
    ));

  test('gives a scan only hints that are safe to follow', async () => {
    const scan = vi.fn(async function* () {
      yield numbered(5);
    });
    const found = await all(lazy([], { scan }), { where: 'n > 2', properties: ['odd'], limit: 1 });
    expect(found.map((feature) => [feature.id, feature.properties])).toEqual([[3, { odd: true }]]);
    expect(scan.mock.calls[0][0]).toMatchObject({ limit: undefined, properties: ['odd', 'n'] });
  });

  test('ends the scan when a loop is left or cancelled, and closes once', async () => {
    const [ended, close] = [vi.fn(), vi.fn()];
    const model = lazy([], {
      close,
      async *scan() {
        try {
          for (;;) yield numbered(2);
        } finally {
          ended();
        }
      },
    });
    for await (const _ of model.features()) break;
    const stop = new AbortController();
    expect(
      (
        await failure(async () => {
          for await (const _ of model.batches({ signal: stop.signal })) stop.abort();
        })
      ).code,
    ).toBe('aborted');
    await model.close();
    await model[Symbol.asyncDispose]();
    expect([ended.mock.calls.length, close.mock.calls.length, (await failure(all(model))).message]).toEqual([
      2,
      1,
      'the model is closed',
    ]);
  });

  test.each([{ limit: -1 }, { precision: Number.NaN }, { bounds: [0, 0, 1, 1] }, { bounds: box(0, 1, 1, 0) }])(
    'refuses the query %j',
    async (asked) => {
      expect((await failure(all(lazy([]), asked))).code).toBe('invalid-argument');
    },
  );

  test('a selection applies its limit before a further window', async () => {
    expect(ids(await all(select(lazy(numbered(9)), { limit: 4 }), { bounds: box(2, 2, 9, 9) }))).toEqual([2, 3]);
  });
});

describe('VectorModel', () => {
  test('holds any element, in order', () => {
    const model = new VectorModel({ elements: ['a', 'b'] });
    model.addAll([1, point(1, 2)]);
    model.remove('a');
    expect([[...model], model.indexOf(1), model.indexOf('a'), model.has('b'), model.bounds]).toEqual([
      ['b', 1, point(1, 2)],
      1,
      -1,
      true,
      box(1, 2, 1, 2),
    ]);
  });

  test('a refused edit changes nothing', async () => {
    const model = new VectorModel({ elements: [1, 2], addFilter: (n) => n < 9, removeFilter: (n) => n > 1 });
    const listener = vi.fn();
    model.subscribe(listener);
    expect([model.canAdd(3), model.canAdd(9), model.canAdd(2), model.canRemove(2), model.canRemove(1)]).toEqual([
      true,
      false,
      false,
      true,
      false,
    ]);
    for (const refused of [
      () => model.addAll([3, 9]),
      () => model.clear(),
      () => model.remove(7),
      () => model.changed(7),
    ])
      expect((await failure(refused)).code).toBe('refused');
    expect([[...model], listener.mock.calls]).toEqual([[1, 2], []]);
  });

  test('events come at once, collected, or not at all', () => {
    const model = new VectorModel({ elements: ['old', 'kept'] });
    const events = [];
    const stop = model.subscribe((event) => events.push(event));
    model.add('a');
    model.add('quiet', { silent: true });
    model.batch(() => {
      model.addAll(['b', 'brief']);
      model.batch(() => model.removeAll(['brief', 'old']));
      model.changed('b');
      model.changed('kept');
    });
    model.batch(() => model.clear(), { silent: true });
    stop();
    model.add('late');
    expect(events).toEqual([
      { added: ['a'], removed: [], changed: [] },
      { added: ['b'], removed: ['old'], changed: ['kept'] },
    ]);
  });

  test('a visitor can stop early', () => {
    expect(
      new IndexedModel({ elements: numbered(9) }).visit({ bounds: box(2, 2, 9, 9) }, (feature) => feature.id < 4),
    ).toBe(3);
  });

  test('infers its type from untyped features', async () => {
    const { dataType } = (
      await modelOf(
        [
          { a: 1, b: 1 },
          { a: 1.5, b: 'x', c: null },
        ].map((properties) => ({ properties })),
      )
    ).descriptor;
    expect(dataType.properties.map(({ name, type }) => `${name} ${type}`)).toEqual(['a number', 'b any', 'c any']);
  });

  test('load makes either kind', async () => {
    const [indexed, plain] = [
      await load(lazy(numbered(5))),
      await load(lazy(numbered(5)), { indexed: false, where: 'odd = TRUE' }),
    ];
    expect([indexed instanceof IndexedModel, plain instanceof IndexedModel, indexed.count, ids([...plain])]).toEqual([
      true,
      false,
      5,
      [1, 3],
    ]);
  });
});

describe('ModelTree', () => {
  test('queries its children as one, whatever their types', async () => {
    const close = vi.fn();
    const towns = await modelOf([{ id: 'g', shape: point(-5, 0), properties: { name: 'Ghent' } }]);
    const tree = new ModelTree({ towns, more: new ModelTree([['numbers', lazy(numbered(4), { close })]]) });
    expect(ids(await all(tree, { limit: 3 }))).toEqual(['g', 0, 1]);
    expect(ids(await all(tree, { where: "name = 'Ghent' OR n = 3" }))).toEqual(['g', 3]);
    expect([tree.count, tree.bounds, tree.get('more/numbers').descriptor.format]).toEqual([
      undefined,
      undefined,
      'Test',
    ]);
    await tree.close();
    expect(close).toHaveBeenCalledOnce();
    tree.remove('more');
    expect([tree.count, tree.bounds]).toEqual([1, box(-5, 0, -5, 0)]);
  });

  test('refuses a second CRS, a repeated name and itself', async () => {
    const tree = new ModelTree({ a: await modelOf([], 4326) });
    const other = await modelOf([], 3857);
    for (const add of [
      () => tree.add('b', other),
      () => tree.add('a', lazy([])),
      () => tree.add('c', new ModelTree({ tree })),
    ])
      await failure(add);
    expect([...tree.children.keys()]).toEqual(['a']);
  });
});

describe('MultilevelModel', () => {
  test('works over lazy levels, and closes them', async () => {
    const close = vi.fn();
    const model = new MultilevelModel([lazy(numbered(1), { close }), lazy(numbered(5), { close })], {
      ranges: [Infinity, 10, 0],
    });
    expect([(await all(model, { precision: 1e9 })).length, (await all(model)).length, model.count]).toEqual([
      1,
      5,
      undefined,
    ]);
    expect((await failure(() => model.at(0))).code).toBe('unsupported');
    await model.close();
    expect(close).toHaveBeenCalledTimes(2);
  });

  test.each([{ ranges: [9, 0] }, { ranges: [9, 9, 0] }, { ranges: [9, 0, -1] }, { defaultLevel: 2 }, { levels: [] }])(
    'refuses the change %j',
    async (change) => {
      const model = new MultilevelModel([lazy([]), lazy([])], { ranges: [9, 5, 0] });
      expect((await failure(() => model.configure(change))).code).toBe('invalid-argument');
      expect([model.ranges, model.defaultLevel]).toEqual([[9, 5, 0], 1]);
    },
  );
});
