import {
  boundsContain,
  codeOrText,
  createModel,
  type GeometryInfo,
  type Input,
  readAhead,
  resolveCrs,
  shapeKindsOf,
  viewOf,
  WkbType,
} from '@geo/core/plugin';
import { formerFile } from '../former-file.js';
import { FeatureField } from '../layout.js';
import type { FlatGeobufDescriptor, FlatGeobufModel, FlatGeobufOptions } from '../open.js';
import { ORIGIN } from '../origin.js';
import { allBlocks, type Layer, readFeature, type Span } from './blocks.js';
import { FeatureDecoder } from './features.js';
import { FlatReader } from './flat-reader.js';
import { CURVES_LOST } from './geometry.js';
import { type Header, readHeader } from './header.js';
import { tableOf } from './properties.js';
import { spansOf } from './ranges.js';
import { blocksIn } from './search.js';

export async function openModel(input: Input, options: FlatGeobufOptions): Promise<FlatGeobufModel> {
  const { file, reporter, origin, close } = input;
  const header = await readHeader(input, options.signal);
  const layer: Layer = { file, header, reporter };
  const isOpen = await featuresHaveColumns(layer, options.signal);
  const table = tableOf(origin.displayName, header.columns, isOpen ? { open: true } : { ...options, file: file.name });
  const indexed = header.levels.length > 0;
  const isPartial = options.attributes === false || options.fields !== undefined;
  let count = reporter.salvage ? undefined : header.count;
  const crs = await resolveCrs(await codeOrText(header.epsg, header.crsText), options, reporter);
  const isStated = options.crs === undefined && options.defaultCrs === undefined;
  origin.annotations.add(formerFile, { header, crs: isStated ? crs : undefined });
  return createModel<FlatGeobufDescriptor>({
    descriptor: {
      format: 'FlatGeobuf',
      ...origin,
      ...(header.geometryType > WkbType.GeometryCollection && { readOnly: CURVES_LOST }),
      ...(isPartial && { readOnly: 'only some of its fields were read' }),
      dataType: table.dataType,
      geometry: geometryOf(header),
      geometryType: Object.keys(WkbType)[header.geometryType],
      datasetName: header.name,
      title: header.title,
      description: header.description,
      indexed,
    },
    crs,
    bounds: header.count === 0 ? undefined : header.bounds,
    get count() {
      return count;
    },
    repeatable: true,
    split: input.split({ ...ORIGIN, ranges: () => spansOf(layer), isGuessed: indexed }),
    async *scan({ bounds, signal, part }) {
      const span = part && { ...(part.range as Span), ...(part.isRest && { end: file.size, next: Infinity }) };
      const isSearch = indexed && bounds && !(header.bounds && boundsContain(bounds, header.bounds));
      const decoder = new FeatureDecoder(layer, table, options);
      let met = 0;
      const blocks = isSearch ? blocksIn(layer, bounds, signal, span) : allBlocks(layer, signal, span);
      for await (const block of readAhead(blocks)) {
        met += block.starts.length;
        yield* decoder.batches(block);
      }
      if (!isSearch && !part && !reporter.salvage) count = met;
    },
    close,
  });
}

/** A header without columns may leave them to each feature. */
async function featuresHaveColumns(layer: Layer, signal: AbortSignal | undefined): Promise<boolean> {
  const { header, reporter } = layer;
  if (header.columns.length || header.count === 0) return false;
  try {
    const bytes = await readFeature(layer, header.featuresAt, 1, signal);
    const flat = new FlatReader(reporter, 'feature');
    return flat.tables(flat.open(viewOf(bytes), 4, bytes.length), FeatureField.columns).length > 0;
  } catch (error) {
    reporter.recover(error);
    return false;
  }
}

function geometryOf({ geometryType, hasZ, hasM }: Header): GeometryInfo | undefined {
  const kinds = shapeKindsOf(geometryType);
  return kinds && { kinds, hasZ, hasM };
}
