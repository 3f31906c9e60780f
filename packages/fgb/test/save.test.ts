import { readFileSync, writeFileSync } from 'node:fs';
import { createRegistry, load } from '@geo/core';
import { fgb } from '@geo/fgb';
import { expect } from 'vitest';
import { failure, gdal, gdalTest, PYTHON, scratch, warningLog } from '#testing';

const registry = createRegistry([fgb]);

const MAKE = `
import sys
from osgeo import ogr, osr
crs = osr.SpatialReference()
crs.SetFromUserInput(sys.argv[2])
if sys.argv[3]: crs.SetCoordinateEpoch(float(sys.argv[3]))
file = ogr.GetDriverByName('FlatGeobuf').CreateDataSource(sys.argv[1])
layer = file.CreateLayer('roads', crs, ogr.wkbUnknown, ['SPATIAL_INDEX=NO'])
for name, kind, width, decimals in [('n', ogr.OFTInteger, 5, 0), ('r', ogr.OFTReal, 10, 2), ('s', ogr.OFTString, 20, 0)]:
  field = ogr.FieldDefn(name, kind)
  field.SetWidth(width); field.SetPrecision(decimals); field.SetAlternativeName('alias of ' + name)
  field.SetNullable(name != 'n'); field.SetUnique(name == 'n')
  layer.CreateField(field)
for n, wkt in enumerate(['POINT (9 9)', 'MULTIPOINT (1 1,2 2)', 'POINT (5 5)']):
  feature = ogr.Feature(layer.GetLayerDefn())
  feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
  feature['n'], feature['r'], feature['s'] = n, 1.25, 'x'
  layer.CreateFeature(feature)
file = None`;

for (const [crs, epoch] of [
  ['EPSG:9000', '2021.3'],
  ['ESRI:102001', ''],
  ['EPSG:7415', ''],
])
  gdalTest(`GDAL sees no change in a file in ${crs} that is saved unedited`, async () => {
    const path = scratch()('a.fgb');
    gdal(PYTHON, ['-c', MAKE, path, crs, epoch]);
    const before = gdal('ogrinfo', ['-al', path]);
    const log = warningLog();
    await registry.save(await load(await registry.open(path, log)));
    expect(gdal('ogrinfo', ['-al', path])).toBe(before);
    expect(before).toMatch(/n: Integer \(5.0\) UNIQUE NOT NULL/);
    expect(log.codes()).toEqual(epoch ? ['lost-epoch'] : []);
  });

for (const wkt of ['CIRCULARSTRING (0 0,1 1,2 0)', 'TIN (((0 0,1 0,1 1,0 0)))'])
  gdalTest(`a file of mixed geometry with a ${wkt.split(' ')[0]} is not saved`, async () => {
    const path = scratch();
    writeFileSync(path('a.csv'), `WKT,a\n"${wkt}",1\nPOINT (1 2),2\n`);
    gdal('ogr2ogr', ['-select', 'a', path('a.fgb'), path('a.csv')]);
    const before = readFileSync(path('a.fgb'));
    await using model = await registry.open(path('a.fgb'), warningLog());
    expect((await failure(registry.save(model))).message).toMatch(/curves or surfaces/);
    expect(readFileSync(path('a.fgb'))).toEqual(before);
  });
