// Derives the EPSG tables of @geo/core from PROJ's database.
// usage: node tools/build/make-crs-tables.js [proj.db]      needs Debian's sqlite3, proj-bin and python3-gdal
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { importTypeScript } from './import-typescript.js';

const database = process.argv[2] ?? '/usr/share/proj/proj.db';
const folder = new URL('../../packages/core/src/crs/', import.meta.url);
const query = (sql) =>
  JSON.parse(execFileSync('sqlite3', ['-json', database, sql], { maxBuffer: 1 << 28 }).toString() || '[]');
const epsg = (table) => query(`select * from ${table} where auth_name = 'EPSG' order by cast(code as integer)`);
const byCode = (rows) => new Map(rows.map((row) => [Number(row.code), row]));
const tidy = (value) => Number(value.toPrecision(14));

// The tables hold projections in the form that core's own parser gives them, so that the two compare equal.
const { parameterKey, projectionOf } = await importTypeScript(new URL('methods.ts', folder));
const { nameKey } = await importTypeScript(new URL('definition.ts', folder));

const [units, ellipsoids, meridians, datums, conversions, geodetic, verticalDatums] = [
  'unit_of_measure',
  'ellipsoid',
  'prime_meridian',
  'geodetic_datum',
  'conversion',
  'geodetic_crs',
  'vertical_datum',
].map((table) => byCode(epsg(table)));
const axes = byCode(
  query(
    "select coordinate_system_code code, uom_code, orientation, name from axis where auth_name = 'EPSG' and coordinate_system_order = 1",
  ),
);
const aliases = new Map();
for (const row of query("select * from alias_name where auth_name = 'EPSG'")) {
  const key = `${row.table_name} ${row.code}`;
  aliases.set(key, [...(aliases.get(key) ?? []), row]);
}
const aliasesOf = (table, code) => aliases.get(`${table} ${code}`) ?? [];
const esriName = (table, code) => aliasesOf(table, code).find((alias) => alias.source === 'ESRI')?.alt_name ?? '';

/** In metres, degrees or as a plain ratio. */
function measure(value, unitCode) {
  if (Number(unitCode) === 9110) {
    const [degrees, rest] = Math.abs(value).toFixed(11).split('.');
    return Math.sign(value) * (Number(degrees) + rest.slice(0, 2) / 60 + `${rest.slice(2, 4)}.${rest.slice(4)}` / 3600);
  }
  const { type, conv_factor } = units.get(Number(unitCode));
  const size = type === 'angle' ? Number(((conv_factor * 180) / Math.PI).toPrecision(13)) : conv_factor;
  return value * size;
}

const geographic = [...geodetic.values()].filter((crs) => crs.type.startsWith('geographic'));
const datumOf = (code) => Number(geodetic.get(Number(code))?.datum_code);
const ellipsoidOf = (datum) => ellipsoids.get(Number(datums.get(datum).ellipsoid_code));
const isClassic = (crs) => crs.code >= 4000 && crs.code < 4900;
// A name finds its first row, so the usual CRS of each datum has to come first.
const rank = (crs) => 4 * crs.deprecated + 2 * (crs.type !== 'geographic 2D') + !isClassic(crs);

function geographicRow(crs) {
  const datum = datums.get(datumOf(crs.code));
  const figure = ellipsoidOf(datumOf(crs.code));
  const meridian = meridians.get(Number(datum.prime_meridian_code));
  const { semi_major_axis: a, semi_minor_axis: b } = figure;
  const names = [datum, crs].map((row) => row.name);
  names.push(
    ...[...aliasesOf('geodetic_datum', datum.code), ...aliasesOf('geodetic_crs', crs.code)].map(
      (alias) => alias.alt_name,
    ),
  );
  const keys = [...new Set(names.map(nameKey))].filter((key) => key.length > 2 && !key.startsWith('unknown'));
  return [
    crs.code,
    crs.name,
    datum.name.replace(/ ensemble$/, ''),
    esriName('geodetic_crs', crs.code),
    esriName('geodetic_datum', datum.code),
    figure.name,
    esriName('ellipsoid', figure.code),
    tidy(measure(a, figure.uom_code)),
    tidy(figure.inv_flattening ?? (a === b ? 0 : a / (a - b))),
    tidy(measure(meridian.longitude, meridian.uom_code)),
    Number(axes.get(Number(crs.coordinate_system_code)).uom_code) === 9105 ? 0.9 : '',
    crs.type === 'geographic 2D' ? `;${keys.join(';')};` : '',
  ];
}

/** As position vector about the geocentre: dx, dy, dz, rx, ry, rz, ppm. */
function helmertValues(step) {
  const moves = [step.tx, step.ty, step.tz].map((value) => measure(value, step.translation_uom_code));
  if (step.rx === null) return moves;
  const sign = /Coordinate Frame|\(CF/.test(step.method_name) ? -1 : 1;
  const seconds = [step.rx, step.ry, step.rz].map((value) => sign * measure(value, step.rotation_uom_code) * 3600);
  const scale = measure(step.scale_difference, step.scale_difference_uom_code);
  const [rx, ry, rz] = seconds.map((value) => (value * Math.PI) / 648_000);
  const [x, y, z] = [step.px, step.py, step.pz].map((value) => value ?? 0);
  const turned = [x - rz * y + ry * z, rz * x + y - rx * z, rx * y - ry * x + z];
  return [...moves.map((move, k) => move + [x, y, z][k] - (1 + scale) * turned[k]), ...seconds, scale * 1e6];
}

const steps = query(`select h.*, west_lon, south_lat, east_lon, north_lat from helmert_transformation h
  join usage u on u.object_table_name = 'helmert_transformation' and u.object_auth_name = h.auth_name and u.object_code = h.code
  join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
  where h.auth_name = 'EPSG' and not h.deprecated and h.method_name not like 'Time%' and h.code not in
    (select superseded_code from supersession where superseded_table_name = 'helmert_transformation'
      and replacement_table_name = 'helmert_transformation' and same_source_target_crs)`).map((step) => ({
  code: Number(step.code),
  from: datumOf(step.source_crs_code),
  to: datumOf(step.target_crs_code),
  accuracy: step.accuracy ?? 999,
  area: [step.west_lon, step.south_lat, step.east_lon, step.north_lat],
  values: helmertValues(step),
}));
const WGS84 = 6326;
/** EPSG's ways to WGS 84 in two steps. Shifts are small enough to be added. */
const chains = query(`select c.*, west_lon, south_lat, east_lon, north_lat, a.step_code first, b.step_code second
  from concatenated_operation c
  join concatenated_operation_step a on a.operation_auth_name = c.auth_name and a.operation_code = c.code and a.step_number = 1
  join concatenated_operation_step b on b.operation_auth_name = c.auth_name and b.operation_code = c.code and b.step_number = 2
  join usage u on u.object_table_name = 'concatenated_operation' and u.object_auth_name = c.auth_name and u.object_code = c.code
  join extent e on e.auth_name = u.extent_auth_name and e.code = u.extent_code
  where c.auth_name = 'EPSG' and not c.deprecated and c.target_crs_code = 4326`);
const sumOf = (a, b) => [0, 1, 2, 3, 4, 5, 6].map((k) => (a[k] ?? 0) + (b[k] ?? 0));
const chained = chains.flatMap((chain) => {
  const [first, second] = [chain.first, chain.second].map((code) => steps.find((step) => step.code === Number(code)));
  if (first?.from !== datumOf(chain.source_crs_code) || first.to !== second?.from || second.to !== WGS84) return [];
  const area = [chain.west_lon, chain.south_lat, chain.east_lon, chain.north_lat];
  return [{ from: first.from, accuracy: chain.accuracy ?? 999, area, values: sumOf(first.values, second.values) }];
});
const rotations = query(
  "select * from other_transformation where auth_name = 'EPSG' and method_code = 9601 and not deprecated",
);
const meridianOf = (datum) => {
  const { longitude, uom_code } = meridians.get(Number(datums.get(datum).prime_meridian_code));
  return measure(longitude, uom_code);
};
/** The shifts of the datums that differ only by a turn. What of it the meridians don't explain joins the shift. */
function turnedShiftsOf(datum) {
  const own = rotations.filter((step) => datumOf(step.source_crs_code) === datum);
  const named = own.filter((step) => chains.some(({ first }) => Number(first) === Number(step.code)));
  return (named.length ? named : own).flatMap((step) => {
    const twin = datumOf(step.target_crs_code);
    const seconds = 3600 * (measure(step.param1_value, step.param1_uom_code) - meridianOf(datum) + meridianOf(twin));
    if (Math.abs(seconds) < 0.1) return shiftsOf(twin);
    return shiftsOf(twin).map((shift) => ({ ...shift, values: sumOf(shift.values, [0, 0, 0, 0, 0, seconds]) }));
  });
}
const replacements = query(
  "select * from deprecation where table_name = 'geodetic_crs' and deprecated_auth_name = 'EPSG'",
);
/** What took the place of a withdrawn CRS's datum, which files still name, if only the name changed. */
function successorsOf(crs) {
  const datum = datumOf(crs.code);
  return replacements
    .filter((row) => Number(row.deprecated_code) === Number(crs.code))
    .map((row) => datumOf(row.replacement_code))
    .filter((next) => next && ellipsoidOf(next) === ellipsoidOf(datum) && meridianOf(next) === meridianOf(datum));
}
const isModern = (datum) =>
  Math.abs(ellipsoidOf(datum).semi_major_axis - 6378137) < 1 &&
  Math.abs(ellipsoidOf(datum).inv_flattening - 298.2572) < 0.001;
const direct = (datum) => steps.filter((step) => step.from === datum && step.to === WGS84);
const isSmall = (step) => step.values.slice(0, 3).every((move) => Math.abs(move) < 3);
/** The Israeli grid has a modern ellipsoid and no shift to WGS 84, but a large one from it. */
const isLikeWgs84 = (datum) =>
  isModern(datum) &&
  (datum === WGS84 ||
    (direct(datum).length ? direct(datum) : steps.filter((step) => step.to === datum && isModern(step.from))).every(
      isSmall,
    ));

function shiftsOf(datum) {
  const size = ({ area: [west, south, east, north] }) => ((east - west + 360) % 360 || 360) * (north - south);
  // Sub-metre shifts between modern frames depend on the date of the coordinates, which files don't give.
  const none = { area: [-180, -90, 180, 90], values: [0, 0, 0] };
  if (isLikeWgs84(datum)) return [none];
  const reversed = steps
    .filter((step) => step.to === datum && isLikeWgs84(step.from))
    .map((step) => ({
      ...step,
      values: step.values.map((value) => -value),
      isGuess: isModern(datum) && !direct(step.from).length,
    }));
  const indirect = steps.filter((step) => step.from === datum && isLikeWgs84(step.to));
  const found = [direct(datum), indirect, reversed].find((list) => list.length);
  if (!found) return turnedShiftsOf(datum);
  const sorted = [...found, ...chained.filter((step) => step.from === datum)].toSorted(
    (a, b) => a.accuracy - b.accuracy || size(b) - size(a),
  );
  return sorted.filter((step, k) => sorted.findIndex((other) => String(other.area) === String(step.area)) === k);
}

function shiftRow(crs) {
  const datum = datumOf(crs.code);
  const choices = [turnedShiftsOf(datum), shiftsOf(datum), successorsOf(crs).flatMap(shiftsOf)];
  const shifts = (choices.find((list) => list.length) ?? []).toSorted((a, b) => a.accuracy - b.accuracy);
  const texts = shifts.map(({ area, values }) => String([...area, ...values.map((value) => Number(value.toFixed(6)))]));
  return texts.length ? [[crs.code, ...new Set(texts), ...(shifts.every(({ isGuess }) => isGuess) ? ['?'] : [])]] : [];
}

function projectedRow(crs) {
  const conversion = conversions.get(Number(crs.conversion_code));
  const axis = axes.get(Number(crs.coordinate_system_code));
  const parameters = {};
  for (let k = 1; conversion[`param${k}_name`]; k++) {
    const key = parameterKey(conversion[`param${k}_name`]);
    if (key) parameters[key] = measure(conversion[`param${k}_value`], conversion[`param${k}_uom_code`]);
  }
  const projection = projectionOf(conversion.method_name, parameters, axis.orientation === 'south');
  const terms = Object.entries(projection.parameters).map(([key, value]) => `${key}=${tidy(value)}`);
  const isPolar = / along /.test(axis.orientation);
  const marks = [
    parameters.lat_1 > parameters.lat_2 ? 'N' : '',
    axis.name === 'Northing' ? 'Y' : '',
    isPolar ? axis.orientation[0].toLowerCase() : '',
  ].join('');
  return [
    crs.code,
    crs.name,
    esriName('projected_crs', crs.code),
    crs.geodetic_crs_code,
    projection.method,
    terms.join(' '),
    axis.uom_code,
    ...(marks ? [marks] : []),
  ];
}

/** ESRI's own CRSs as WKT, taken apart so that what they share is stored once. */
function esriTables() {
  const codes = query(`select code from crs_view where auth_name = 'ESRI' and type in ('geographic 2D', 'projected')
    order by cast(code as integer)`).map(({ code }) => code);
  const script = `import sys\nfrom osgeo import osr\nfor code in sys.argv[1:]:
    crs = osr.SpatialReference(); crs.SetFromUserInput('ESRI:' + code); print(crs.ExportToWkt(['FORMAT=WKT1_ESRI']))`;
  const env = { ...process.env, PROJ_DATA: dirname(database) };
  const texts = execFileSync('/usr/bin/python3', ['-c', script, ...codes], { env, maxBuffer: 1 << 28 })
    .toString()
    .split('\n');
  const parts = new Map();
  const indexOf = (text) => parts.get(text) ?? parts.set(text, parts.size).get(text);
  const rows = codes.flatMap((code, k) => {
    const text = texts[k].replace(/(\d)\.0(?=[,\]])/g, '$1');
    if (text.startsWith('GEOGCS')) return [[code, '', indexOf(text)]];
    const [, name, base, rest] = /^PROJCS\["([^"]*)",(GEOGCS.*),(PROJECTION.*)\]$/.exec(text) ?? [];
    if (!rest) return [];
    const values = [];
    const template = rest.replace(/(?<=PARAMETER\["\w+",)[^\]]+/g, (value) => values.push(value) && '#');
    return [[code, name, indexOf(base), indexOf(template), values.join(' ')]];
  });
  return [
    ['ESRI_CRSS', 'code|name|part for the GEOGCS|part for the rest|the numbers for its #', rows],
    ['ESRI_PARTS', 'number|WKT', [...parts].map(([text, index]) => [index, text])],
  ];
}

function projEllipsoids() {
  return [
    ...execFileSync('proj', ['-le'])
      .toString()
      .matchAll(/(\S+) a=(\S+)\s+(rf|b)=(\S+)/g),
  ].map(([, name, a, kind, value]) => [
    name,
    Number(a),
    kind === 'rf' ? Number(value) : Number(a) === Number(value) ? 0 : tidy(a / (a - value)),
  ]);
}

function write(name, tables) {
  const [{ value: version }] = query("select value from metadata where key = 'EPSG.VERSION'");
  const text = (rows) => rows.map((row) => row.join('|').replace(/[`\\$]/g, '\\$&')).join('\n');
  const parts = tables.map(
    ([constant, columns, rows]) => `/** ${columns} */\nexport const ${constant}: string = \`\n${text(rows)}\n\`;\n`,
  );
  const credit = `// Made by tools/build/make-crs-tables.js. Derived from the EPSG dataset ${version} (IOGP) and ESRI's names, as PROJ carries them.\n`;
  writeFileSync(new URL(`${name}.generated.ts`, folder), [credit, ...parts].join('\n'));
}

const ordered = geographic.toSorted((a, b) => rank(a) - rank(b));
write('datums', [
  [
    'GEOGRAPHIC',
    'code|name|datum|ESRI name|ESRI datum|ellipsoid|ESRI ellipsoid|a|1/f|meridian|unit if not degrees|name keys',
    ordered.map(geographicRow),
  ],
  [
    'SHIFTS',
    'code|west,south,east,north,shift|... with the most accurate first|? if EPSG has no way to WGS 84 itself',
    ordered.flatMap(shiftRow),
  ],
  ['ELLIPSOIDS', "PROJ's name|a|1/f", projEllipsoids()],
]);
// Of equal CRSs the first is chosen: not a withdrawn one, nor one that only swaps another's axes.
const variantRank = (crs) => 2 * crs.deprecated + /\((N-E|E-N|zE-N|N-zE)\)/.test(crs.name);
const projected = epsg('projected_crs')
  .filter((crs) => crs.conversion_code)
  .sort((a, b) => variantRank(a) - variantRank(b));
write('projected', [
  [
    'PROJECTED',
    'code|name|ESRI name|geographic CRS|method|parameters|unit|N if the northern parallel is first, Y if the northing is, n or s if both axes point north or south',
    projected.map(projectedRow),
  ],
  [
    'VERTICAL',
    'code|name|unit|datum',
    epsg('vertical_crs').map((crs) => [
      crs.code,
      crs.name,
      axes.get(Number(crs.coordinate_system_code)).uom_code,
      verticalDatums.get(Number(crs.datum_code)).name,
    ]),
  ],
  [
    'COMPOUND',
    'code|horizontal|vertical',
    epsg('compound_crs').map((crs) => [crs.code, crs.horiz_crs_code, crs.vertical_crs_code]),
  ],
  [
    'UNITS',
    'code|name|metres',
    [...units.values()]
      .filter((unit) => unit.type === 'length' && unit.conv_factor)
      .map((unit) => [unit.code, unit.name, unit.conv_factor]),
  ],
]);
write('esri', esriTables());
