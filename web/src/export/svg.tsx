import { render } from 'preact';
import { type Colour, onPaper, paint } from '../graph/colours';
import type { Figure } from '../graph/figure';
import { boundsOf } from '../graph/scene';
import { FigureShape } from '../graph/shapes/FigureShape';
import { visible } from '../graph/typeset';
import { dataUrl, embeddedFonts } from './fonts';

const paper = new Map(Object.entries(onPaper).map(([colour, value]) => [paint(colour as Colour), value]));

function frameOf(figure: Figure) {
  const { x, y, width, height } = boundsOf(figure, figure.links);
  return {
    left: Math.round(x - width / 2),
    top: Math.round(y - height / 2),
    width: Math.ceil(width),
    height: Math.ceil(height),
  };
}

export async function toSvg(figure: Figure, title: string): Promise<string> {
  const { left, top, width, height } = frameOf(figure);
  const holder = document.createElement('div');
  render(
    <svg viewBox={`${left} ${top} ${width} ${height}`} width={width} height={height}>
      <title>{visible(title)}</title>
      <style />
      <rect x={left} y={top} width={width} height={height} fill={paint('surface')} />
      <FigureShape figure={figure} />
    </svg>,
    holder,
  );
  const svg = holder.firstElementChild?.cloneNode(true) as SVGSVGElement;
  render(null, holder);

  for (const element of svg.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      if (name.startsWith('data-') || name === 'class') element.removeAttribute(name);
      else element.setAttribute(name, paper.get(value) ?? value);
    }
  }
  svg.setAttributeNS('http://www.w3.org/XML/1998/namespace', 'xml:space', 'preserve');
  svg.querySelector('style')?.append(`text{white-space:pre}${await embeddedFonts(svg.textContent ?? '')}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
}

/** What every browser's canvas can hold. */
const mostPixels = 16e6;
const longestSide = 16_000;

export async function toPng(figure: Figure, title: string): Promise<Blob> {
  const { width, height } = frameOf(figure);
  const scale = Math.min(4, Math.sqrt(mostPixels / (width * height)), longestSide / Math.max(width, height));
  const image = new Image();
  image.src = await dataUrl(new Blob([await toSvg(figure, title)], { type: 'image/svg+xml' }));
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!png) throw new Error('it is too large for a PNG. SVG has no such limit.');
  return png;
}
