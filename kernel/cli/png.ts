/** SVG to PNG, with fonts of our own, so that the picture is the same on every machine. */
import { readFile } from 'node:fs/promises';
import symbolFont from '@expo-google-fonts/stix-two-math/400Regular/STIXTwoMath_400Regular.ttf';
import { crc32 } from 'node:zlib';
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

/** Of the SVG, on paper. */
const PIXELS_PER_INCH = 130;
/** The signature and the header chunk. */
const HEADER_BYTES = 33;

/** Adds a pHYs chunk, without which LaTeX prints a pixel to the point and a figure fills the page. */
function withResolution(png: Uint8Array, pixelsPerInch: number): Uint8Array {
  const [chunk, perMetre] = [Buffer.alloc(21), Math.round(pixelsPerInch / 0.0254)];
  chunk.writeUInt32BE(9);
  chunk.write('pHYs', 4);
  chunk.writeUInt32BE(perMetre, 8);
  chunk.writeUInt32BE(perMetre, 12);
  chunk.writeUInt8(1, 16);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 17)), 17);
  return Buffer.concat([png.subarray(0, HEADER_BYTES), chunk, png.subarray(HEADER_BYTES)]);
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
  const result = {
    png: withResolution(image.asPng(), density * PIXELS_PER_INCH),
    width: drawing.width,
    height: drawing.height
  };
  image.free();
  drawing.free();
  return result;
}
