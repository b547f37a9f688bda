/** SVG to PNG, with fonts of our own, so that the picture is the same on every machine. */
import { readFile } from 'node:fs/promises';
import { crc32, deflateSync } from 'node:zlib';
import symbolFont from '@expo-google-fonts/stix-two-math/400Regular/STIXTwoMath_400Regular.ttf';
import regularFont from '@expo-google-fonts/stix-two-text/400Regular/STIXTwoText_400Regular.ttf';
import italicFont from '@expo-google-fonts/stix-two-text/400Regular_Italic/STIXTwoText_400Regular_Italic.ttf';
import { initWasm, Resvg } from '@resvg/resvg-wasm';
import engine from '@resvg/resvg-wasm/index_bg.wasm';

type Drawing = InstanceType<typeof Resvg>;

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

const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
/** Eight bits each of red, green, blue and alpha; deflated, filtered by the row, not interlaced. */
const PIXEL_FORMAT = Buffer.of(8, 6, 0, 0, 0);
const IN_METRES = Buffer.of(1);

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, i) => bytes.writeUInt32BE(value, 4 * i));
  return bytes;
}

function chunk(type: string, ...data: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...data]);
  return Buffer.concat([words(body.length - type.length), body, words(crc32(body))]);
}

/**
 * The rasteriser's own encoder takes longer than a refutation, and writes no resolution, without which LaTeX prints a
 * pixel to the point. Line art on opaque paper deflates well with no filter.
 */
function encode({ pixels, width, height }: ReturnType<Drawing['render']>, pixelsPerInch: number): Uint8Array {
  const stride = 4 * width;
  const perMetre = Math.round(pixelsPerInch / 0.0254);
  const rows = Buffer.alloc((1 + stride) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * stride, (y + 1) * stride), y * (1 + stride) + 1);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', words(width, height), PIXEL_FORMAT),
    chunk('pHYs', words(perMetre, perMetre), IN_METRES),
    chunk('IDAT', deflateSync(rows, { level: 3 })),
    chunk('IEND')
  ]);
}

/** `width` and `height` are those of the SVG. */
export async function rasterise(
  svg: string,
  density = DENSITY
): Promise<{ png: Uint8Array; width: number; height: number }> {
  const [regular, italic, symbols] = await (ready ??= loadEngineAndFonts());
  // Fonts are copied in for every picture, and the largest is seldom needed.
  const isPlain = /^[ -~\n]*$/.test(svg.replace(/<desc>[^<]*/, ''));
  const fontBuffers = isPlain ? [regular, italic] : [regular, italic, symbols];
  const drawing = new Resvg(svg, {
    fitTo: { mode: 'zoom', value: density },
    font: { fontBuffers, defaultFontFamily: 'STIX Two Text' }
  });
  const image = drawing.render();
  const result = {
    png: encode(image, density * PIXELS_PER_INCH),
    width: drawing.width,
    height: drawing.height
  };
  image.free();
  drawing.free();
  return result;
}
