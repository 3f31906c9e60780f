import type { Fill as FillStyle, Style as Look, Marker, Stroke as StrokeStyle } from '@geo/core/plugin';
import { hatchPath, markerOutline } from '@geo/svg';
import Feature from 'ol/Feature.js';
import MultiLineString from 'ol/geom/MultiLineString.js';
import MultiPoint from 'ol/geom/MultiPoint.js';
import MultiPolygon from 'ol/geom/MultiPolygon.js';
import CircleStyle from 'ol/style/Circle.js';
import Fill from 'ol/style/Fill.js';
import Icon from 'ol/style/Icon.js';
import Stroke from 'ol/style/Stroke.js';
import Style from 'ol/style/Style.js';
import Text from 'ol/style/Text.js';
import type { Figure } from '../protocol.js';

const PIXELS_PER_POINT = 4 / 3;
const RADIANS = Math.PI / 180;
/** Markers are drawn this many times as fine as they are shown, to stay sharp on any screen. */
const MARKER_SCALE = 3;

/** The map features of figures, in their own colour or style, or else in the layer's colour. */
export function toFeatures(figures: readonly Figure[], looks: readonly Look[], layerColor: string): Feature[] {
  const styles = new Map<string, Style>();
  return figures.map((figure) => {
    const look = figure.style === undefined ? undefined : looks[figure.style];
    const feature = new Feature(geometryOf(figure));
    if (figure.kind === 'text') {
      feature.setStyle((_, resolution) => textStyle(figure, look, resolution));
      return feature;
    }
    const key = `${figure.kind} ${figure.color} ${figure.style}`;
    if (!styles.has(key)) styles.set(key, styleOf(figure, look, layerColor));
    feature.setStyle(styles.get(key));
    return feature;
  });
}

export function geometryOf(figure: Figure): MultiPoint | MultiLineString | MultiPolygon {
  if (figure.kind === 'line') return new MultiLineString(figure.coords, 'XY', figure.ends);
  if (figure.kind === 'polygon') return new MultiPolygon(figure.coords, 'XY', figure.polygons);
  return new MultiPoint(figure.coords, 'XY');
}

function styleOf({ kind, color: own }: Figure, look: Look | undefined, layerColor: string): Style {
  const color = own ?? layerColor;
  if (kind === 'multipoint') return new Style({ image: markerOf(look?.marker, color), zIndex: 2 });
  if (kind === 'line')
    return new Style({ stroke: look?.stroke ? strokeOf(look.stroke) : new Stroke({ color, width: 1.4 }), zIndex: 1 });
  return new Style({
    stroke: look?.stroke
      ? strokeOf(look.stroke)
      : new Stroke({ color: own ? '#1f293359' : color, width: own ? 0.6 : 0.9 }),
    fill: look?.fill ? fillOf(look.fill) : new Fill({ color: color + (own ? 'e6' : '40') }),
  });
}

function strokeOf({
  color = '#000000',
  width = 1,
  widthUnit,
  pattern,
  dashes = [4, 2],
}: StrokeStyle): Stroke | undefined {
  const pixels = width * (widthUnit === 'pt' ? PIXELS_PER_POINT : 1);
  if (pattern === 'none') return undefined;
  if (pattern !== 'dashed') return new Stroke({ color, width: pixels });
  return new Stroke({ color, width: pixels, lineCap: 'butt', lineDash: dashes.map((length) => length * pixels) });
}

function fillOf({ color = '#000000', pattern, hatch = 'rising', background }: FillStyle): Fill | undefined {
  if (pattern === 'none') return undefined;
  const tile =
    pattern === 'hatched' && Object.assign(document.createElement('canvas'), { width: 8, height: 8 }).getContext('2d');
  if (!tile) return new Fill({ color });
  tile.fillStyle = background ?? 'transparent';
  tile.fillRect(0, 0, 8, 8);
  tile.strokeStyle = color;
  tile.stroke(new Path2D(hatchPath(hatch) ?? hatchPath('rising')));
  return new Fill({ color: tile.createPattern(tile.canvas, 'repeat') });
}

function markerOf(marker: Marker | undefined, layerColor: string): Icon | undefined {
  const { color = layerColor, size = 6, shape, hollow, rotation = 0 } = marker ?? {};
  const radius = (Math.min(size, 200) * PIXELS_PER_POINT) / 2;
  const side = Math.ceil(MARKER_SCALE * (2.5 * radius + 4));
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const pen = canvas.getContext('2d');
  if (shape === 'none' || !pen) return undefined;
  const outline = markerOutline(shape);
  const corners = outline?.corners.map(([x, y]) => `${radius * x},${radius * y}`);
  const path = new Path2D(corners && (outline?.isOpen ? `M0,0 ${corners.join('M0,0 ')}` : `M${corners.join(' ')}z`));
  if (!outline) path.arc(0, 0, radius, 0, 2 * Math.PI);
  const isOutline = hollow || outline?.isOpen;
  pen.setTransform(MARKER_SCALE, 0, 0, MARKER_SCALE, side / 2, side / 2);
  Object.assign(pen, { fillStyle: color, strokeStyle: isOutline ? color : '#ffffff', lineWidth: isOutline ? 1.5 : 1 });
  if (!isOutline) pen.fill(path);
  pen.stroke(path);
  return new Icon({ img: canvas, scale: 1 / MARKER_SCALE, rotation: -rotation * RADIANS });
}

function textStyle(
  { text, height, rotation = 0 }: Figure & { kind: 'text' },
  look: Look | undefined,
  resolution: number,
): Style | undefined {
  const {
    family = '',
    color = '#1f2933',
    size = 10,
    bold,
    italic,
    uppercase,
    halo,
    background,
    align,
  } = look?.font ?? {};
  const pixels = height ? height / text.split('\n').length / resolution / 1.2 : size * PIXELS_PER_POINT;
  if (pixels < 3 || pixels > 600) return undefined;
  const label = new Text({
    text: uppercase ? text.toUpperCase() : text,
    // One size of font, scaled, since each new size has to be measured and cached.
    font: `${italic ? 'italic ' : ''}${bold ? 'bold ' : ''}24px "${family.replace(/[^\p{L}\p{N} -]/gu, '') || 'Arial'}", sans-serif`,
    scale: pixels / 24,
    rotation: -rotation * RADIANS,
    textAlign: 'left',
    textBaseline: 'bottom',
    justify: align,
    fill: new Fill({ color }),
    stroke: halo ? new Stroke({ color: halo, width: 4 }) : undefined,
    backgroundFill: background ? new Fill({ color: background }) : undefined,
  });
  return new Style({ text: label, zIndex: 3 });
}

export const HIGHLIGHT: Style[] = [
  ['#ffffff', 5],
  ['#e8590c', 2.5],
].map(([color, width]) => {
  const stroke = new Stroke({ color: String(color), width: Number(width) });
  return new Style({ stroke, image: new CircleStyle({ radius: 8, stroke }) });
});
