import { GeoError } from '../diagnostics/error.js';

const DATUMS: Record<string, string> = { WGS84: 'WGS84', WGS_1984: 'WGS84', NAD83: 'NAD83', NAD27: 'NAD27' };
const SPHEROIDS: Record<string, string> = { WGS84: 'WGS84', GRS80: 'GRS80', GRS1980: 'GRS80', CLARKE1866: 'clrk66' };

/** The .prj of ArcInfo Workstation (`Projection UTM`, `Zone 10` ...) as a proj string. Degrees and UTM only. */
export function arcInfoToProj(text: string): string {
  const value = (key: string): string =>
    new RegExp(`^[ \\t]*${key}[ \\t]+(\\S+)`, 'im').exec(text)?.[1].toUpperCase() ?? '';
  const [datum, spheroid] = [DATUMS[value('datum')], SPHEROIDS[value('spheroid')]];
  const earth = datum ? `+datum=${datum}` : spheroid && !value('datum') && `+ellps=${spheroid}`;
  const isUnshifted = !Number(value('xshift')) && !Number(value('yshift'));
  if (earth && isUnshifted && value('projection') === 'GEOGRAPHIC' && /^(DD|)$/.test(value('units')))
    return `+proj=longlat ${earth}`;
  if (earth && isUnshifted && value('projection') === 'UTM' && /^(METERS|)$/.test(value('units'))) {
    const zone = Number(value('zone'));
    return `+proj=utm +zone=${Math.abs(zone)} ${zone < 0 ? '+south ' : ''}${earth}`;
  }
  throw new GeoError('crs', `this ArcInfo projection (${value('projection')}) is not understood`);
}
