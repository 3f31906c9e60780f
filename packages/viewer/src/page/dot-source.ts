import ImageCanvas from 'ol/source/ImageCanvas.js';
import type { Dots, Extent } from '../protocol.js';

const MAX_DOT_PIXELS = 6;

function decode(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/** Paints dots straight into pixels, as half a million map features would bring the page to a halt. */
export function dotSource(dots: Dots, [left, bottom]: Extent, layerColor: string, fillsGaps: boolean): ImageCanvas {
  const offsets = new Float32Array(decode(dots.offsets));
  const colors = dots.colors === undefined ? undefined : new Uint32Array(decode(dots.colors));
  const plain = Number.parseInt(layerColor.slice(1), 16);
  const spacing = fillsGaps ? meanSpacing(offsets) : 0;
  return new ImageCanvas({
    ratio: 1,
    canvasFunction([minX, , , maxY], resolution, pixelRatio, size) {
      const [width, height] = size.map(Math.round);
      const image = new ImageData(width, height);
      const pixels = new DataView(image.data.buffer);
      const perUnit = pixelRatio / resolution;
      const side = Math.round(pixelRatio * Math.max(2, Math.min(MAX_DOT_PIXELS, (1.6 * spacing) / resolution)));
      for (let dot = 0; dot < offsets.length / 2; dot++) {
        const x = Math.round((left - minX + offsets[2 * dot]) * perUnit - side / 2);
        const y = Math.round((maxY - bottom - offsets[2 * dot + 1]) * perUnit - side / 2);
        const rgba = ((colors?.[dot] ?? plain) << 8) | 255;
        for (let row = Math.max(0, y); row < Math.min(height, y + side); row++) {
          for (let column = Math.max(0, x); column < Math.min(width, x + side); column++)
            pixels.setInt32(4 * (row * width + column), rgba);
        }
      }
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      canvas.getContext('2d')?.putImageData(image, 0, 0);
      return canvas;
    },
  });
}

/** How far apart the dots would be if they were spread evenly over their box. */
function meanSpacing(offsets: Float32Array): number {
  const [low, high] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (let i = 0; i < offsets.length; i++) {
    low[i & 1] = Math.min(low[i & 1], offsets[i]);
    high[i & 1] = Math.max(high[i & 1], offsets[i]);
  }
  return Math.sqrt(((high[0] - low[0]) * (high[1] - low[1]) * 2) / offsets.length) || Infinity;
}
