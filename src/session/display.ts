/** Payloads as Jupyter outputs, each with forms that show without the extension. */
import { LIMITS } from '../model/limits.js';
import type { Report } from '../report/index.js';
import { asLatex, asMarkdown, asText } from '../report/index.js';
import type { FigurePayload } from '../views/figure/payload.js';
import { figureSvg, figureText } from '../views/figure/static.js';
import { MIME_TYPES } from '../views/mime.js';
import type { CellHost, MimeBundle, Output, Preferences } from './contract.js';
import { CellFailure } from './failure.js';

/** `density` is the pixels of the PNG to one of the SVG; without it, enough for print. */
export type Rasteriser = (svg: string, density?: number) => Promise<{ png: Uint8Array; width: number; height: number }>;

/** The outputs of one cell may together be this many times the limit for one. */
const OUTPUTS_OF_FULL_SIZE = 8;
const BYTES_AT_A_TIME = 8192;

function base64(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += BYTES_AT_A_TIME) {
    binary += String.fromCharCode.apply(null, bytes.subarray(i, i + BYTES_AT_A_TIME) as unknown as number[]);
  }
  return btoa(binary);
}

export const textForms = (report: Report): MimeBundle => ({
  'text/plain': asText(report),
  'text/markdown': asMarkdown(report),
  'text/latex': asLatex(report)
});

/** GitHub and nbconvert show one form of each output, so a picture and its words are always two outputs. */
export class Display {
  #total = 0;

  constructor(
    private readonly host: CellHost,
    private readonly preferences: Preferences,
    private readonly rasterise?: Rasteriser
  ) {}

  text(report: Report, payloads: MimeBundle = {}): void {
    this.#send({ data: { ...payloads, ...textForms(report) } });
  }

  /** A PNG where one can be made, since nbconvert needs Inkscape as soon as an output holds an SVG. */
  async picture(svg: string, description: string, payloads: MimeBundle, density?: number): Promise<void> {
    const data = { ...payloads, 'text/plain': description };
    if (!this.rasterise) return this.#send({ data: { ...data, 'image/svg+xml': svg } });
    const { png, width, height } = await this.rasterise(svg, density);
    this.#send({ data: { ...data, 'image/png': base64(png) }, metadata: { 'image/png': { width, height } } });
  }

  /** A `companion` is the static picture for the next output, whose interactive view shows the same figure. */
  figure(payload: FigurePayload & { companion?: true }, density?: number): Promise<void> {
    const svg = figureSvg({ ...payload, width: this.preferences.figureSize });
    return this.picture(svg, figureText(payload), { [MIME_TYPES.figure]: payload }, density);
  }

  #send(output: Output): void {
    const json = JSON.stringify(output);
    this.#total += json.length;
    if (json.length > LIMITS.outputSize) throw tooLarge('An output', LIMITS.outputSize);
    const most = OUTPUTS_OF_FULL_SIZE * LIMITS.outputSize;
    if (this.#total > most) throw tooLarge('The output of this cell', most);
    // What a view gets is then the same whether it comes from a worker or from a saved file.
    this.host.display(JSON.parse(json) as Output);
  }
}

function tooLarge(what: string, limit: number): CellFailure {
  const message = `${what} is larger than the limit of ${limit} characters.`;
  const hint = 'Split the cell, or use the command line: porism prove FILE --proofs FOLDER.';
  return new CellFailure([{ code: 'limit', message, hint }], '');
}
