import { renderSvg } from '../../figure/render/svg.js';
import { renderTikz } from '../../figure/render/tikz.js';
import type { Scene } from '../../figure/scene/scene.js';

/** Pixels of the PNG to one of the page. */
const DENSITY = 3;

const svgBlob = (scene: Scene, description: string): Blob =>
  new Blob([renderSvg(scene, description)], { type: 'image/svg+xml' });

async function pngBlob(scene: Scene, description: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(scene, description));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(DENSITY * scene.width, DENSITY * scene.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: 'image/png' });
}

const tikzBlob = (scene: Scene): Blob => new Blob([renderTikz(scene)], { type: 'application/x-tex' });

export const DOWNLOADS = [
  { name: 'SVG', file: 'figure.svg', make: svgBlob },
  { name: 'PNG', file: 'figure.png', make: pngBlob },
  { name: 'TikZ', file: 'figure.tex', make: tikzBlob }
] as const;

export function save(blob: Blob, file: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: file });
  link.click();
  // The browser reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
