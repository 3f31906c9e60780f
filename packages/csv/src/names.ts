/** Columns that their names declare to be coordinates, by index. */
export interface NamedPair {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
  /** Whether the names say longitude and latitude. */
  readonly inDegrees: boolean;
}

/** Words as `keyOf` spells them. A word comes before any shorter one that is part of it. */
const LONGITUDES = `longitudine longitude longtitude longitud long lng lon laengengrad langengrad laenge lange lengtegraad lengdegrad
  længdegrad pituusaste dlugosc delka hosszusag boylam bujur kinhdo долгота довгота μηκος 経度 经度 經度 경도 خططول خطالطول`;
const LATITUDES = `latitudine latitude lattitude latitud lat breitengrad breite breedtegraad breddegrad leveysaste szerokosc sirka
  szelesseg enlem lintang vido широта πλατος 緯度 纬度 위도 خطعرض خطالعرض`;
const EASTINGS = 'eastings easting rechtswert ostwert x';
const NORTHINGS = 'northings northing hochwert nordwert y';
/** An x or y also names sizes, offsets and the like, so it counts only alone or beside these words. */
const AROUND_LETTER =
  /^(c(o|oo)rd(inates?|s|inata|enadas?|onnees?)?|koord(inaten?|inaat)?|point|pos(ition)?|centroid|loc(ation)?|geo(m|metry)?|map|gps|utm|wgs|epsg|etrs|rd|l|lv|lambert|m|\d|\|)*$/;
/** Words that mean length and width as well, and count only beside one that says "geographic". */
const SIZES = /^(laenge|lange|breite|dlugosc|szerokosc|delka|sirka|hosszusag|szelesseg|μηκος|πλατος)$/;
const GEOGRAPHIC = /geo|zemepis|foldrajz|γεω|wgs|gps/;

/** Sets coordinates apart from properties with names like theirs, so a plain z beside them is a property. */
export const GEOMETRY_PREFIX = 'geom_';

export const isHeightName = (name: string): boolean => keyOf(name) === 'z';

/** A name without case, accents, spaces and signs. */
function keyOf(name: string): string {
  const bare = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '');
  return bare
    .normalize()
    .replaceAll('ł', 'l')
    .replaceAll('đ', 'd')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Whether a name is one of those that a column of shapes usually has. */
export function isGeometryName(name: string): boolean {
  return /^(the|wkb|wkt|st)?(e?wkt|e?wkb|geom|geometry|geojson|shape)(wkt|wkb|geom|geometry)?$/.test(keyOf(name));
}

/** The key with a bar in place of each stem that it holds: `startlon` gives `start|`. The names of a pair share one. */
function remaindersOf(key: string, stems: string): string[] {
  return stems.split(/\s+/).flatMap((stem) => {
    if (!key.includes(stem) || (SIZES.test(stem) && !GEOGRAPHIC.test(key))) return [];
    const places = [key.indexOf(stem), key.lastIndexOf(stem)];
    const rests = places.map((at) => `${key.slice(0, at)}|${key.slice(at + stem.length)}`);
    return stem.length > 1 ? rests : rests.filter((rest) => AROUND_LETTER.test(rest));
  });
}

/** The columns whose names differ only in the axis, as `start_lon` and `start_lat` do. */
function pairsOf(keys: readonly string[], xStems: string, yStems: string, inDegrees: boolean): NamedPair[] {
  const rests = keys.map((key) => remaindersOf(key, yStems));
  const heights = keys.map((key) => remaindersOf(key, 'z'));
  return keys.flatMap((key, x) => {
    const own = remaindersOf(key, xStems);
    const matches = (others: string[]): boolean => others.some((rest) => own.includes(rest));
    const y = own.length ? rests.findIndex((others, k) => k !== x && matches(others)) : -1;
    if (y < 0) return [];
    const takesPlainZ = !own.includes(`${keyOf(GEOMETRY_PREFIX)}|`);
    const z = heights.findIndex((others, k) => matches(others) || (takesPlainZ && isHeightName(keys[k])));
    return [{ x, y, inDegrees, ...(z >= 0 && { z }) }];
  });
}

export function wordsOf(name: string): string[] {
  return name
    .split(/[^\p{L}]+|º|(?<=\p{Ll})(?=\p{Lu})/u)
    .map(keyOf)
    .filter(Boolean);
}

/** Whether a name has a word for longitude, or for latitude, of its own: `Lon (°E)` does, and `colony` doesn't. */
export function namesAxis(name: string, axis: 'x' | 'y'): boolean {
  const words = wordsOf(name);
  const stems = (axis === 'x' ? LONGITUDES : LATITUDES).split(/\s+/);
  return words.some((word) => stems.includes(word) && !SIZES.test(word));
}

/** All pairs of columns that are named as coordinates. */
export function findPairs(names: readonly string[]): NamedPair[] {
  const keys = names.map(keyOf);
  const degrees = pairsOf(keys, LONGITUDES, LATITUDES, true);
  if (!degrees.length) {
    const [xs, ys] = (['x', 'y'] as const).map((axis) => [...names.keys()].filter((k) => namesAxis(names[k], axis)));
    if (xs.length === 1 && ys.length === 1 && xs[0] !== ys[0]) degrees.push({ x: xs[0], y: ys[0], inDegrees: true });
  }
  return [...degrees, ...pairsOf(keys, EASTINGS, NORTHINGS, false)];
}
