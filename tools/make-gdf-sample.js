// Writes fixtures/sample.gdf: an invented town on both banks of a river, each bank a section.
import { writeFileSync } from 'node:fs';
import * as gdf from './gdf-records.js';

const [POINT, LINE] = [1, 2];
const AVENUES = ['Mill Lane', 'Market Street', 'High Street', 'Orchard Road', 'Château Walk'];
const ROWS = [0, 1, 2, 3, 4];
const BRIDGE_ROWS = [0, 2];

/** From the town plan, in blocks east and north of the river's south end, to stored units. The streets follow its bend. */
const place = ([east, north]) => [
  Math.round(540_000 + 190 * east + 60 * Math.sin(north * 1.1) + 14 * north),
  Math.round(5_210_000 + 105 * north + 5 * east * east - 9 * east),
];
const between = ([x0, y0], [x1, y1], steps) =>
  Array.from({ length: steps - 1 }, (_, k) => [x0 + ((x1 - x0) * (k + 1)) / steps, y0 + ((y1 - y0) * (k + 1)) / steps]);
const box = (west, south, east, north) =>
  [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
  ].flatMap((corner, k, all) => {
    const next = all[(k + 1) % 4];
    return [corner, ...between(corner, next, 1 + Math.floor(3 * Math.abs(next[1] - corner[1])))];
  });
const oval = (x, y, width, height) =>
  Array.from({ length: 14 }, (_, k) => [
    x + width * Math.sin((k * Math.PI) / 7),
    y + height * Math.cos((k * Math.PI) / 7),
  ]);

/** The records of one section, with one run of ids for all of them. */
class Bank {
  records = [];
  #lastId;
  #known = new Map();

  constructor(id) {
    this.#lastId = 1000 * id;
  }

  add(make, ...rest) {
    this.records.push(make(++this.#lastId, ...rest));
    return this.#lastId;
  }

  #once(key, make) {
    if (!this.#known.has(key)) this.#known.set(key, make());
    return this.#known.get(key);
  }

  node(at) {
    return this.#once(`node ${at}`, () => this.add(gdf.node, this.add(gdf.coordinates, [place(at)])));
  }

  junction(at) {
    return this.#once(`junction ${at}`, () => this.add(gdf.point, 4120, this.node(at)));
  }

  edge(points) {
    const bends = points.length > 2 ? this.add(gdf.coordinates, points.slice(1, -1).map(place)) : undefined;
    return this.add(gdf.edge, bends, this.node(points[0]), this.node(points.at(-1)));
  }

  named(name, values = {}) {
    const ON = this.#once(`name ${name}`, () => this.add(gdf.name, 'ENG', name));
    return [this.#once(JSON.stringify([name, values]), () => this.add(gdf.attributes, { ON, ...values }))];
  }

  road(from, to, name, values) {
    const edge = this.edge([from, ...between(from, to, from[1] === to[1] ? 2 : 4), to]);
    return this.add(gdf.line, 4110, [edge], this.named(name, values), this.junction(from), this.junction(to));
  }

  area(code, name, ...rings) {
    const edges = rings.map((ring) => this.edge([...ring, ring[0]]));
    return this.add(gdf.area, code, [this.add(gdf.face, edges)], this.named(name));
  }

  service(code, name, at) {
    return this.add(gdf.point, code, this.node(at), this.named(name));
  }

  /** Lays out the streets, with `side` -1 in the west and 1 in the east. */
  streets(side, names) {
    const columns = names.map((_, k) => side * (k + 0.5));
    const high = [];
    for (const row of ROWS) {
      const stops = BRIDGE_ROWS.includes(row) ? [0, ...columns] : columns.slice(0, row === 4 ? 3 : 4);
      const values = row === 2 ? { FC: 3, DF: 1, SP: 50 } : { FC: 6, DF: row === 1 ? 3 : 1, SP: 30 };
      for (let k = 1; k < stops.length; k++) {
        const road = this.road([stops[k - 1], row], [stops[k], row], AVENUES[row], values);
        if (row === 2) high.push(road);
      }
    }
    const crossing = columns.map((column, k) =>
      ROWS.slice(1, k === 3 ? 4 : 5).map((row) =>
        this.road([column, row - 1], [column, row], names[k], { FC: k ? 7 : 5, DF: 1, SP: 30 }),
      ),
    );
    this.add(
      gdf.complex,
      4140,
      high.map((road) => [LINE, road]),
      this.named('High Street'),
    );
    const rushHour = this.add(gdf.attributes, { VT: 0, VP: this.add(gdf.timeDomain, '[[(t2){d5}]*[(h7m30){h2}]]') });
    const turn = [
      [LINE, high[0]],
      [POINT, this.junction([columns[0], 2])],
      [LINE, crossing[0][2]],
    ];
    this.add(gdf.relationship, 2103, turn, [rushHour]);
  }

  /** Ties the middle of each bridge to that in the other section. */
  join(other, otherId) {
    for (const row of BRIDGE_ROWS)
      this.records.push(gdf.conversion(POINT, this.junction([0, row]), otherId, other.junction([0, row])));
  }

  /** By type, which puts relationships and conversions last. */
  toString() {
    const order = (record) => '23 25 24 29 51 52 53 54 44 41 45 50 46'.indexOf(record.slice(0, 2));
    return gdf.layer(1) + this.records.toSorted((a, b) => order(a) - order(b)).join('');
  }
}

const west = new Bank(1);
west.area(1119, 'Westbank', box(-4, -0.6, 0, 4.6));
west.area(4310, 'Alder River', box(-0.22, -0.6, 0.22, 4.6), oval(0, 3.2, 0.09, 0.4));
west.area(7180, 'Heron Island', oval(0, 3.2, 0.09, 0.4));
west.area(7170, 'Castle Park', box(-2.38, 2.15, -1.62, 2.85), oval(-2, 2.5, 0.18, 0.17));
west.area(4310, 'Castle Pond', oval(-2, 2.5, 0.18, 0.17));
west.area(7120, 'Beech Wood', oval(-3.3, 3.85, 0.55, 0.55));
west.area(7110, 'Market Hall', box(-1.3, 1.25, -0.7, 1.7));
west.streets(-1, ['West Quay', 'Church Street', 'Castle Street', 'Wood Lane']);
west.service(7323, 'Town Hall', [-1, 2.25]);
west.service(7315, 'Café du Pont', [-0.65, 0.2]);
west.service(7317, 'Mill Museum', [-2, 0.3]);

const east = new Bank(2);
east.area(1119, 'Eastbank', box(0, -0.6, 4, 4.6));
east.area(7170, 'The Green', box(0.62, 0.15, 1.38, 0.85));
east.area(7110, 'Station Hall', box(2.95, 2.2, 3.4, 2.8));
east.area(7110, 'School House', box(1.7, 3.2, 2.3, 3.8), box(1.88, 3.38, 2.12, 3.62));
east.streets(1, ['East Quay', 'Green Street', 'School Street', 'Station Road']);
const track = [[3.75, -0.6], ...between([3.75, -0.6], [3.75, 4.6], 16), [3.75, 4.6]];
east.add(gdf.line, 4210, [east.edge(track)], east.named('Valley Line'));
east.service(7380, 'Alderbridge Station', [3.62, 2.5]);
east.service(7372, 'Orchard School', [2, 3.1]);
east.service(7314, 'Bridge Hotel', [0.8, 2.25]);
east.service(7311, 'Valley Fuel', [2.8, 1.8]);

west.join(east, 2);
east.join(west, 1);

const flows = ['Open both ways', 'Closed in the positive direction', 'Closed in the negative direction'];
const text = [
  gdf.start('Alderbridge'),
  gdf.defineAttribute('ON', '', 'Official name'),
  gdf.defineAttribute('FC', 'COD', 'Functional road class'),
  gdf.defineAttribute('DF', 'COD', 'Direction of traffic flow'),
  gdf.defineAttribute('SP', 'KPH', 'Speed limit'),
  gdf.defineAttribute('VT', 'COD', 'Vehicle type'),
  gdf.defineAttribute('VP', '', 'Validity period'),
  ...flows.map((meaning, k) => gdf.defineValue('DF', k + 1, meaning)),
  gdf.defineValue('VT', 0, 'All vehicles'),
  gdf.section(1, 'Westbank') + west,
  gdf.section(2, 'Eastbank') + east,
  gdf.end(),
];
writeFileSync(new URL('../fixtures/sample.gdf', import.meta.url), text.join(''), 'latin1');
