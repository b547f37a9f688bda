/** `discover`, `locus`, `vary` and `plot`. */
import { holds } from '../../figure/measure.js';
import { storeFigure } from '../../model/figure.js';
import { Notation } from '../../model/notation.js';
import { discover, MOST_POINTS_TO_EXPLORE } from '../../explore/discover.js';
import { isAngleParameter, membersOf, sweep } from '../../explore/family.js';
import { reading } from '../../explore/measurement.js';
import { moverOf, moversOf, trace } from '../../explore/locus.js';
import { namesOf } from '../../report/account.js';
import { paragraph } from '../../report/blocks.js';
import { discoveriesBlocks } from '../../explore/report.js';
import type { DiscoveriesPayload } from '../../views/explore/payload.js';
import { MIME_TYPES } from '../../views/mime.js';
import { MOST_QUANTITIES, type PlotPayload, type VariantsPayload } from '../../views/variants/payload.js';
import { plotSvg, plotText, variantsSvg, variantsText } from '../../views/variants/static.js';
import type { CommandOf, CommandContext } from '../run.js';

const PLOTTED_VALUES = 181;

export async function showDiscoveries(command: CommandOf<'discover'>, run: CommandContext): Promise<void> {
  const { sketch, about } = command;
  if (sketch.points.filter(({ hidden }) => !hidden).length > MOST_POINTS_TO_EXPLORE) {
    throw run.mistake(command, 'limit', `discover has a limit of ${MOST_POINTS_TO_EXPLORE} points.`);
  }
  const figure = run.figureOf(sketch);
  const found = discover({ sketch, figure }, run.budget(), { about, notation: run.preferences.notation });
  const payload: DiscoveriesPayload = { ...found, figure: storeFigure(found.figure) };
  await run.display.figure({ sketch, figure: storeFigure(figure), claim: [], companion: true });
  run.display.text({ blocks: discoveriesBlocks(found), names: namesOf(sketch) }, { [MIME_TYPES.discoveries]: payload });
}

export async function showLocus(command: CommandOf<'locus'>, run: CommandContext): Promise<void> {
  const { sketch, point } = command;
  const [figure, notation] = [run.figureOf(sketch), new Notation(sketch)];
  const movers = moversOf(sketch, figure);
  const mover = command.mover ?? moverOf(sketch, figure, point);
  if (mover === undefined || !movers.includes(mover)) {
    const message =
      mover === undefined
        ? `${notation.name(point)} depends on no parameter and on no point that runs along a line or a circle.`
        : `${notation.name(mover)} is not free to run along a line or a circle.`;
    const hint = movers.length
      ? `A locus can be traced over ${notation.list(movers)}.`
      : 'Add such a point, as in: let D = Point() on circumcircle(ABC);';
    throw run.mistake(command, 'no-mover', message, hint);
  }
  const { locus, description } = trace(sketch, figure, point, mover);
  run.display.text({ blocks: [paragraph(description, 'Locus:')], names: namesOf(sketch) });
  await run.display.figure({ sketch, figure: storeFigure(figure), locus });
}

export function showVariants(command: CommandOf<'vary'>, run: CommandContext): Promise<void> {
  const { sketch, family, claim } = command;
  const variants = membersOf(sketch, run.figureOf(sketch), family, run.budget()).map(({ caption, figure }) => ({
    caption,
    figure: figure && storeFigure(figure),
    holds: figure && claim?.facts.every(fact => holds(fact, figure))
  }));
  const payload: VariantsPayload = { sketch, claim: claim?.facts, variants };
  return run.display.picture(variantsSvg(payload), variantsText(payload), { [MIME_TYPES.variants]: payload });
}

export function showPlot(command: CommandOf<'plot'>, run: CommandContext): Promise<void> {
  const { sketch, quantities, range } = command;
  if (quantities.length > MOST_QUANTITIES) {
    throw run.mistake(command, 'limit', `plot has a limit of ${MOST_QUANTITIES} quantities.`);
  }
  const notation = new Notation(sketch, run.preferences);
  const samples = sweep(sketch, run.figureOf(sketch), range, PLOTTED_VALUES, run.budget());
  const payload: PlotPayload = {
    parameter: {
      label: range.parameter,
      degrees: isAngleParameter(sketch, range.parameter) || undefined,
      values: samples.map(({ value }) => value)
    },
    quantities: quantities.map(quantity => ({
      label: notation.quantity(quantity.expression),
      degrees: quantity.kind !== 'number' || undefined,
      values: samples.map(({ figure }) => figure && reading(quantity, figure)).map(finiteOrNull)
    }))
  };
  return run.display.picture(plotSvg(payload), plotText(payload), { [MIME_TYPES.plot]: payload });
}

const finiteOrNull = (value = NaN): number | null => (Number.isFinite(value) ? value : null);
