import { FIELDS, isFieldName } from './fields.js';
import { type Layout, type Slot, slotsOf } from './layouts.js';

const MAX_READINGS = 32;
/** The record's code, its subcode and the continuation mark, which a definition may list but the framing takes. */
const FRAMING = /^(REC_?(DESCR?|TYPE|CODE|SUB\w*)|SUB_?(REC|CODE)\w*|CONT_?(MARK|IND|FLAG)\w*)$/;

/**
 * The layouts that a record definition (04) can mean; none if it lacks a field that is needed or a width.
 * `known` says what the fields are for and which of them repeat.
 */
export function definedLayouts(
  listed: readonly string[],
  widths: ReadonlyMap<string, number>,
  known: Layout,
  trustsOrder: boolean,
): Layout[] {
  const names = listed.filter((name) => !FRAMING.test(name));
  const roles = slotsOf(known);
  const matches = matchByName(names, roles);
  if (trustsOrder) matchByPlace(names, roles, matches, widths);
  if (roles.some((role) => !role.isOptional && !matches.includes(role))) return [];
  const slots: Slot[] = [];
  for (const [k, name] of names.entries()) {
    const width = widths.get(name) ?? matches[k]?.width ?? (isFieldName(name) ? FIELDS[name][0] : undefined);
    if (width === undefined) return [];
    slots.push({ field: undefined, ...matches[k], name, width });
  }
  return groupings(slots, known);
}

function matchByName(names: readonly string[], roles: readonly Slot[]): (Slot | undefined)[] {
  const free = new Set(roles);
  const claim = (fits: (role: Slot) => boolean | undefined): Slot | undefined => {
    const role = [...free].find(fits);
    if (role) free.delete(role);
    return role;
  };
  return names
    .map((name) => claim((role) => role.name === name))
    .map((exact, k) => exact ?? claim(({ field }) => field && FIELDS[field][2]?.test(names[k])));
}

/** Not every built-in name is the standard's, so as many strange names as are missing in one place are those fields. */
function matchByPlace(
  names: readonly string[],
  roles: readonly Slot[],
  matches: (Slot | undefined)[],
  widths: ReadonlyMap<string, number>,
): void {
  const isStrange = (name: string): boolean => !isFieldName(name) || FIELDS[name][1] === 'text';
  for (let start = 0, end = 0; start < names.length; start = ++end) {
    while (end < names.length && !matches[end]) end++;
    const [before, after] = [matches[start - 1], matches[end]];
    const between = roles.slice(before ? roles.indexOf(before) + 1 : 0, after && roles.indexOf(after));
    const missing = between.filter((role) => !matches.includes(role));
    const strangers = names.slice(start, end);
    // DESC_ID is the field that is most often left out, and of no use.
    const choices = [missing, missing.filter(({ field }) => field !== 'DESC_ID'), missing.filter(isNeeded)];
    const paired = choices.find((choice) => choice.length === strangers.length);
    if (!paired || !strangers.every(isStrange)) continue;
    for (const [k, role] of paired.entries()) {
      const width = widths.get(strangers[k]) ?? role.width;
      // A short optional field of another width is more likely a different one.
      if (isNeeded(role) || width === role.width || width > 5) matches[start + k] = role;
    }
  }
}

const isNeeded = (role: Slot): boolean => !role.isOptional;

/** A definition doesn't say where a group ends, so an unknown field at its end gives one reading in it and one out. */
function groupings(slots: readonly Slot[], known: Layout): Layout[] {
  const isCount = ({ field, name, group }: Slot): boolean => (field ? group !== undefined : name.startsWith('NUM_'));
  const repeated = known.flatMap(({ group = [] }) => group.map(({ field }) => field));
  let readings: Slot[][] = [[]];
  for (let at = 0; at < slots.length; ) {
    const slot = slots[at++];
    if (slot.field && repeated.includes(slot.field)) return [];
    if (!isCount(slot)) {
      for (const reading of readings) reading.push(slot);
      continue;
    }
    const members = slot.group?.map(({ field }) => field) ?? [];
    const least = Math.max(at, slots.findLastIndex(({ field }) => field && members.includes(field)) + 1);
    if (slots.slice(at, least).some(({ field }) => field && !members.includes(field))) return [];
    let most = least;
    while (most < slots.length && !slots[most].field && !isCount(slots[most])) most++;
    const endings: Slot[][] = [];
    for (let end = most; end >= least && endings.length < MAX_READINGS; end--)
      endings.push([{ ...slot, group: end > at ? slots.slice(at, end) : undefined }, ...slots.slice(end, most)]);
    readings = readings.flatMap((reading) => endings.map((ending) => [...reading, ...ending])).slice(0, MAX_READINGS);
    at = most;
  }
  return readings;
}
