import { AnnotationKey, createFeature, DataModel, DataModelBuilder, Feature, geometryProperty, types } from '@geo/core';
import { describe, expect, test } from 'vitest';
import { failure, point } from '#testing';

const reason = async (work) => (await failure(work)).message;

function transport(options) {
  const builder = new DataModelBuilder('Transport', options);
  const road = builder.type('Road');
  road.addProperty('name', types.string);
  road.addProperty('refs', types.string, { collection: 'list' });
  builder.type('Motorway', { superType: road }).addProperty('lanes', types.integer, { defaultValue: 2 });
  return builder;
}

function typeWith(...properties) {
  const builder = new DataModelBuilder('Test');
  for (const property of properties) builder.type('T').addProperty(...property);
  return builder.build().getType('T');
}

describe('building', () => {
  test('a name gives one type builder, and only some names are allowed', async () => {
    const builder = transport();
    expect(builder.type('Road')).toBe(builder.type('Road'));
    expect(builder.type('Straße-2.b_').name).toBe('Straße-2.b_');
    for (const name of ['a b', '', 'a/b']) expect(await reason(() => builder.type(name))).toContain('may hold only');
  });

  test('afterwards nothing changes', async () => {
    const builder = transport();
    const property = builder.type('Road').addProperty('x', types.number);
    const model = builder.build();
    const key = new AnnotationKey('k');
    const changes = [
      () => builder.type('New'),
      () => builder.type('Road', { abstract: true }),
      () => builder.type('Road').addProperty('y', types.number),
      () => builder.dependOn(model),
      () => builder.link(transport()),
      () => builder.annotate(key, 1),
      () => property.annotate(key, 1),
    ];
    for (const change of changes) expect(await reason(change)).toContain('built');
    expect(builder.build()).toBe(model);
    expect(
      [model, model.declaredTypes, model.getType('Road'), model.getType('Road').properties].every(Object.isFrozen),
    ).toBe(true);
  });

  test('linked builders build together, in cycles', () => {
    const [people, places, other] = ['People', 'Places', 'Other'].map((name) => new DataModelBuilder(name));
    people.link(places).link(other);
    people.type('Person').addProperty('home', places.type('City'), { contained: false });
    places.type('City').addProperty('mayor', people.type('Person'));
    const a = people.build();
    expect(() => other.type('Late')).toThrow('built');
    const b = places.build();
    expect(a.getType('Person').getProperty('home')).toMatchObject({ type: b.getType('City'), contained: false });
    expect(b.getType('City').getProperty('mayor').type).toBe(a.getType('Person'));
    expect([a.dependencies, b.dependencies].map((list) => list.map(String))).toEqual([['Places'], ['People']]);
  });

  test('dependencies, anonymous models and unions', () => {
    const base = transport().build();
    const rail = new DataModelBuilder('Rail');
    rail.type('Track', { superType: base.getType('Road') });
    const top = new DataModelBuilder('Top').dependOn(rail).build();
    const lone = new DataModelBuilder('Lone').build();
    expect([top.dependsOn(base), base.dependsOn(top)]).toEqual([true, false]);
    expect(DataModel.union([base, top, rail.build()])).toBe(top);
    const union = DataModel.union([base, lone]);
    expect([union.name, union.declaredTypes, union.dependencies]).toEqual(['', [], [base, lone]]);
    expect(DataModel.anonymous([top]).types.map(String)).toEqual(['Track', 'Road', 'Motorway']);
    expect(base.findType('road')).toBeUndefined();
  });

  test.each([
    ['redefine', (builder) => builder.type('Motorway').addProperty('name', types.string)],
    ['already has', (builder) => builder.type('Road').addProperty('name', types.string)],
    ['descends from itself', (builder) => builder.type('Road', { superType: builder.type('Motorway') })],
    [
      "can't have properties",
      (builder) => builder.type('Code', { superType: types.string }).addProperty('a', types.string),
    ],
    ['takes integer', (builder) => builder.type('Road').addProperty('n', types.integer, { defaultValue: 'two' })],
    ['is no integer', (builder) => builder.type('E', { superType: types.integer, values: [1, 'b'] })],
  ])('a faulty model is refused: %s', async (message, spoil) => {
    const builder = transport();
    expect(await reason(() => spoil(builder) && builder.build())).toContain(message);
  });
});

describe('types', () => {
  const model = transport().build();
  const [road, motorway] = model.declaredTypes;

  test('inherit', () => {
    expect(motorway.properties.map(({ name, index, declaringType }) => `${index} ${declaringType}.${name}`)).toEqual([
      '0 Road.name',
      '1 Road.refs',
      '2 Motorway.lanes',
    ]);
    expect(motorway.declaredProperties.map(String)).toEqual(['lanes']);
    expect(road.superType).toBe(types.object);
    expect([
      road.isAssignableFrom(motorway),
      motorway.isAssignableFrom(road),
      types.object.isAssignableFrom(road),
    ]).toEqual([true, false, true]);
    expect([road.isInstance(motorway.create()), motorway.isInstance(road.create()), road.isInstance({})]).toEqual([
      true,
      false,
      false,
    ]);
    expect([motorway.hasProperty(road.properties[0]), road.hasProperty('lanes'), road.hasProperty('Name')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('are equal by model and name', () => {
    expect([road.equals(transport().build().getType('Road')), road.equals(motorway)]).toEqual([true, false]);
  });

  test('create instances with defaults of their own', async () => {
    motorway.create().get('refs').push('A1');
    expect(motorway.create({ name: 'E40' }).properties).toEqual({ name: 'E40', refs: [], lanes: 2 });
    expect(await reason(() => types.object.create())).toContain('abstract');
    expect(await reason(() => types.string.create())).toContain('primitive');
  });

  test('can be enumerations', async () => {
    const builder = new DataModelBuilder('M');
    builder.type('T').addProperty('surface', builder.type('Surface', { values: ['paved', 'dirt'] }));
    expect(builder.build().getType('Surface')).toMatchObject({
      isEnumeration: true,
      isPrimitive: true,
      values: ['paved', 'dirt'],
      builtIn: types.string,
    });
    expect(await reason(() => builder.build().getType('T').create({ surface: 'ice' }))).toBe(
      'property "surface" takes one of paved, dirt, not "ice"',
    );
  });

  test("use their own instance factory, else their model's", () => {
    class Way extends Feature {}
    class Fast extends Feature {}
    const builder = transport({ instanceFactory: (type) => new Way(type) });
    builder.type('Motorway', { instanceFactory: (type) => new Fast(type) });
    const made = builder.build().declaredTypes.map((type) => type.create());
    expect([made[0] instanceof Way, made[1] instanceof Fast, made[1].get('lanes')]).toEqual([true, true, 2]);
  });
});

describe('properties', () => {
  test('have clean, unique names, and keep their source names', () => {
    const type = typeWith(...['a b', 'a-b', 'a_b', 'größe м²', ''].map((name) => [name, types.integer]));
    expect(type.properties.map(String)).toEqual(['a_b_2', 'a_b_3', 'a_b', 'größe_м_', '_']);
    const feature = type.create({ 'a b': 1, a_b_3: 2 });
    expect([feature.get('a_b_2'), feature.get('a-b'), feature.properties]).toEqual([1, 2, { 'a b': 1, 'a-b': 2 }]);
  });

  test('tell no default from null', () => {
    const type = typeWith(['none', types.string], ['nil', types.string, { defaultValue: null }]);
    expect([type.properties.map((property) => property.hasDefault), type.create().properties]).toEqual([
      [false, true],
      { nil: null },
    ]);
  });

  test.each([
    [types.integer, {}, 2n ** 60n, 1.5],
    [types.string, { nullable: false }, '', null],
    [types.date, {}, '2024-02-29', '29/02/2024'],
    [types.dateTime, {}, '2024-02-29T10:00:00.5+01:00', new Date(0)],
    [types.number, { collection: 'list' }, [1, 1], [1, 'a']],
    [types.number, { collection: 'set' }, new Set([1]), [1]],
    [types.string, { collection: 'map', keyType: types.integer }, new Map([[1, 'a']]), new Map([['1', 'a']])],
  ])('of %s %# refuse a wrong value by name', async (type, options, good, bad) => {
    const feature = typeWith(['p q', type, options]).create({ p_q: good });
    expect(await reason(() => feature.set('p_q', bad))).toMatch(/^property "p q" takes/);
    expect(feature.get('p q')).toBe(good);
  });
});

test('annotations, and their factories, which run once the model is whole', () => {
  const [unit, count] = [new AnnotationKey('unit'), new AnnotationKey('count')];
  const builder = transport().annotateWith(count, (model) => model.getType('Motorway').properties.length);
  builder.type('Road').addProperty('length', types.number).annotate(unit, 'km');
  const model = builder.build();
  const { annotations } = model.getType('Road').getProperty('length');
  expect(model.annotations.list()).toEqual([[count, 4]]);
  expect([
    annotations.add(unit, 'mi'),
    annotations.get(unit),
    annotations.has(count),
    annotations.remove(unit),
    annotations.has(unit),
  ]).toEqual(['km', 'mi', false, 'mi', false]);
});

test('display names come from the provider', () => {
  const displayNames = {
    type: (type) => ({ Road: 'Weg' })[type.name],
    property: ({ name }) => name.toUpperCase(),
    value: (value) => `«${value}»`,
  };
  const [road, motorway] = transport({ displayNames }).build().declaredTypes;
  expect([
    road.displayName,
    motorway.displayName,
    road.properties[0].displayName,
    String(road.create({ name: 'A1' })),
  ]).toEqual(['Weg', 'Motorway', 'NAME', '«A1»']);
});

test('the geometry property is the shape', () => {
  const builder = new DataModelBuilder('M');
  builder.type('T').addProperty('where', types.shape).annotate(geometryProperty, true);
  const feature = createFeature({ type: builder.build().getType('T'), shape: point(1, 2) });
  expect(feature.get('where')).toEqual(point(1, 2));
  feature.set('where', point(3, 4));
  expect([feature.bounds.minX, feature.withShape(point(5, 6)).get('where').x, feature.shape.x]).toEqual([3, 5, 3]);
});

test('a feature without a type takes any property', () => {
  const [feature, twin] = [1, 2].map(() => createFeature({ properties: JSON.parse('{"__proto__": 1}') }));
  feature.set('constructor', [2]);
  expect([Object.entries(feature.properties), twin.get('constructor')]).toEqual([
    [
      ['__proto__', 1],
      ['constructor', [2]],
    ],
    undefined,
  ]);
});
