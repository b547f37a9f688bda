/** SVG to PNG, with fonts of our own, so that the picture is the same on every machine. */
import { readFile } from 'node:fs/promises';
import symbolFont from '@expo-google-fonts/stix-two-math/400Regular/STIXTwoMath_400Regular.ttf';
import regularFont from '@expo-google-fonts/stix-two-text/400Regular/STIXTwoText_400Regular.ttf';
import italicFont from '@expo-google-fonts/stix-two-text/400Regular_Italic/STIXTwoText_400Regular_Italic.ttf';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import engine from '@resvg/resvg-wasm/index_bg.wasm';

/** Pixels of the PNG to one of the SVG. */
const DENSITY = 2;

const bundled = (path: string): Promise<Buffer> => readFile(new URL(path, import.meta.url));

let ready: Promise<Buffer[]> | undefined;

async function loadEngineAndFonts(): Promise<Buffer[]> {
  await initWasm(await bundled(engine));
  return Promise.all([regularFont, italicFont, symbolFont].map(bundled));
}

/** `width` and `height` are those of the SVG. */
export async function rasterise(
  svg: string,
  density = DENSITY
): Promise<{ png: Uint8Array; width: number; height: number }> {
  const fontBuffers = await (ready ??= loadEngineAndFonts());
  const drawing = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: density },
    font: { fontBuffers, defaultFontFamily: 'STIX Two Text' }
  });
  const image = drawing.render();
  const result = { png: image.asPng(), width: drawing.width, height: drawing.height };
  image.free();
  drawing.free();
  return result;
}
