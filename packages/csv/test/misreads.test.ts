import { openCsv } from '@geo/csv';
import { expect, test } from 'vitest';
import { all, point, warningLog } from '#testing';

async function read(text, options = {}) {
  const log = warningLog();
  const model = await openCsv(new Blob([text]), { ...log, ...options });
  const features = await all(model);
  return {
    shapes: features.map(({ shape }) => shape),
    values: features.map(({ properties }) => properties),
    epsg: model.crs?.epsg,
    codes: log.codes(),
  };
}

test.each([
  ['WKT,v,w\nPOINT (1 2),1.234,"1,2"', { v: 1.234, w: '1,2' }],
  ['lon,lat,v,w\n13.412,52.512,"250,000","1,2"', { v: 250000, w: '1,2' }],
  ['lon,lat,v,w\n"13,412","52,512","1,234","1,2"', { v: 1.234, w: 1.2 }],
  ['lon;lat;v\n13,412;52,512;250.000', { v: 250000 }],
  ['v;w\n1,234;1,5', { v: 1.234, w: 1.5 }],
  ['u;v;w\n2,5;1.234;1,5', { v: 1234 }, 'ambiguous-number'],
  ['u\tv\tw\n11.2024\t1,234\t12.2024', { v: 1234 }, 'ambiguous-number'],
  ['u;v;w\n2,5;1,234;1,5', { v: 1.234 }],
  ['u;v;w\n1.002,5;1.234;1,5', { u: 1002.5, v: 1234 }],
  ['u\tv\tw\n1,002.5\t1,234\t1.5', { u: 1002.5, v: 1234 }],
  ['t;u;v;w\n1.000.000;2,5;1.234;1,5', { t: 1000000, v: 1234 }],
  ['lon;lat;v;w\n13,412;52,512;250.000;12.2024', { v: 250000 }, 'ambiguous-number'],
  ['lon;lat;v;w\n13.412;52.512;1.234;1,2', { v: 1.234 }, 'ambiguous-number'],
  ['v,w\n"250,000","1,2"', { v: '250,000', w: '1,2' }, 'ambiguous-number'],
  ['v;w\n1.234;1,2', { v: '1.234' }, 'ambiguous-number'],
  ['v\tw\n1.234\t1,2', { v: 1.234 }, 'ambiguous-number'],
  ['v\tu\tw\n1.234\t1.5\t1,2', { v: 1.234 }, 'ambiguous-number'],
  ['v;from;to\n250.000;11.2024;12.2024', { v: 250 }, 'ambiguous-number'],
  ['v;w\n1.234;1.5', { v: 1.234 }, 'ambiguous-number'],
])('no column rescales another unnoticed in %j', async (text, values, ...codes) => {
  const result = await read(text);
  expect([result.values[0], [...new Set(result.codes)]]).toMatchObject([values, codes]);
});

test.each([
  ['id,value,lon,lat,note\n1,7,13.4,52.5,a\n2,1,5,13.4,52.5,\n3,8,13.4,52.5,\n', ['row-length']],
  ['lon,lat,name,city,note\n13.4,52.5,Cafe,Berlin,ok\n13.5,52.6,Smith, John,Berlin,\n', ['row-length']],
  ['name,city,note\nCafe,Berlin,,\nSmith, John,Berlin,,\nBar,Bonn,ok,\n', ['row-length']],
  ['name,city\nCafe,Berlin,,\nBar,Bonn,,\nInn,Ulm\n,,,,,,\n', []],
])('empty fields beyond the header in %j warn of %j', async (text, codes) => {
  expect((await read(text)).codes).toEqual(codes);
});

test.each([
  ['id,Easting,Northing\n1,"1,652,345","6,862,123"\n', point(1652345, 6862123)],
  ['id,Easting,Northing\n1,"652,345","6,862,123"\n', point(652345, 6862123)],
  ['id;Rechtswert;Hochwert;w\n1;2.600.000;1.200.000;1,5\n', point(2600000, 1200000)],
  ['id;x;y\n1;600.000;-1.200.000\n', point(600000, -1200000)],
  ['id,x,y\n1,east,north\n', null, 'no-geometry'],
])('the coordinates of %j', async (text, shape, ...codes) => {
  expect(await read(text)).toMatchObject({ shapes: [shape], codes });
});

test.each([
  ['Longitude (°W),Latitude (°S)\n70.5,33.5', point(-70.5, -33.5)],
  ['Long_W,Lat_N\n70.5,33.5', point(-70.5, 33.5)],
  ['Longitud Oeste,Latitud Sur\n70.5,33.5', point(-70.5, -33.5)],
  ['lon,lat_deg_south\n70.5,33.5', point(70.5, -33.5)],
  ['Longitude (W),Latitude\n70°30′,33.5', point(-70.5, 33.5)],
  ['Longitude (°W),Latitude (°S)\n70.5E,33.5', point(70.5, -33.5)],
  ['s_lon,s_lat\n70.5,33.5', point(70.5, 33.5)],
  ['Lon (E/W),Lat (N/S)\n70.5,33.5', point(70.5, 33.5)],
  ['west_lon,north_lat\n-70.5,33.5', point(-70.5, 33.5)],
  ['west_lon,north_lat\n70.5,33.5', point(70.5, 33.5), 'ambiguous-hemisphere'],
  ['Longitude (°W),Latitude (°N)\n-70.5,33.5', point(-70.5, 33.5), 'ambiguous-hemisphere'],
])('the hemispheres of %j', async (text, shape, ...codes) => {
  expect(await read(text)).toMatchObject({ shapes: [shape], codes });
});

test('the sides of a box are no hemispheres', async () => {
  const result = await read('lon_w,lon_e,lat_s,lat_n\n1,2,3,4', { x: 'lon_w', y: 'lat_n' });
  expect(result).toMatchObject({ shapes: [point(1, 4)], codes: ['ambiguous-hemisphere'] });
});

test.each(['\n', '\r\n'])('two lone quotes that join rows warn, with the line end %j', async (end) => {
  const text = ['id,name,lon,lat', '1,Oak,1,2', '2,",3,4', '3,",5,6', '4,Elm,7,8'].join(end);
  expect((await read(text)).codes).toEqual(['joined-rows']);
  expect(await read(text, { quotes: false })).toMatchObject({ values: { length: 4 }, codes: [] });
  expect((await read(`id,name,lon,lat${end}1,"Oak,${end}old",1,2`)).codes).toEqual([]);
});

test.each([
  ['EPSG:4267', 4267],
  ['urn:ogc:def:crs:EPSG::3857', 3857],
  ['http://www.opengis.net/def/crs/EPSG/0/28992', 28992],
  ['urn:ogc:def:crs:OGC:1.3:CRS84', 4326],
  ['local', 4326, 'unknown-crs'],
])('a GeoJSON cell in the CRS %s', async (name, epsg, ...codes) => {
  const cell = JSON.stringify({ type: 'Point', crs: { type: 'name', properties: { name } }, coordinates: [1, 2] });
  expect(await read(`id,g\n1,"${cell.replaceAll('"', '""')}"`)).toMatchObject({ shapes: [point(1, 2)], epsg, codes });
});

test('a height without a position warns', async () => {
  const text = 'x,y,z,n\n1,2,3,a\n,,77,b\n,,,c\n';
  expect((await read(text)).codes).toEqual(['invalid-value']);
  expect(await read(text, { z: false })).toMatchObject({ values: [{ z: 3 }, { z: 77 }, { z: null }], codes: [] });
});

test.each([
  ['12345678901234567.89', ['rounded-value']],
  ['-0,123456789012345678', ['rounded-value']],
  ['1.23456789012345678e-5', ['rounded-value']],
  ['-0.00012345678901234567', []],
  ['1.2345678901234567e-105', []],
  ['1.50000000000000000000', []],
  ['123456789012345678901', []],
])('the property %s warns of %j', async (cell, codes) => {
  expect((await read(`x;y;v\n1.23456789012345678901;2;${cell}`)).codes).toEqual(codes);
});
