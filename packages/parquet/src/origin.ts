/** Where another thread finds this format. */
export const ORIGIN = { module: '@geo/parquet', format: 'GeoParquet' };
