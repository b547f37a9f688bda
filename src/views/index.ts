/** Shows an output. A payload may come from a stranger's notebook, so none reaches a view before it is validated. */
import { validate, type Schema } from '../model/schema.js';
import type { Sketch } from '../model/sketch.js';
import { withGlossary } from '../syntax/geoscript/index.js';
import { conditionsPayloadSchema } from './conditions/payload.js';
import { showConditions } from './conditions/view.js';
import { showDiscoveries } from './explore/discoveries.js';
import { showExercise } from './explore/exercise.js';
import { discoveriesPayloadSchema, exercisePayloadSchema } from './explore/payload.js';
import { figurePayloadSchema, type FigurePayload } from './figure/payload.js';
import { showFigure } from './figure/view.js';
import { MIME_TYPES } from './mime.js';
import { add, boxOf, nodeOf, type Box, type View, type ViewOptions } from './page.js';
import { proofPayloadSchema } from './proof/payload.js';
import { showProof } from './proof/view.js';
import { guarded, NOTHING, refuse } from './refusal.js';
import { plotPayloadSchema, variantsPayloadSchema } from './variants/payload.js';
import { showPlot } from './variants/plot-view.js';
import { showVariants } from './variants/view.js';

export type { View, ViewOptions };

type Show<Payload> = (root: Box, payload: Payload, options: ViewOptions) => View;

/** The user's own words come back if the script that a sketch carries does compile to it. */
function worded<Payload extends object>(payload: Payload): Payload {
  return 'sketch' in payload ? { ...payload, sketch: withGlossary(payload.sketch as Sketch) } : payload;
}

function validated<Payload extends object>(schema: Schema<Payload>, show: Show<Payload>): Show<unknown> {
  return (root, payload, options) =>
    guarded(root, () => {
      const read = validate(schema, payload);
      return 'problem' in read ? refuse(root, read.problem) : show(root, worded(read.value), options);
    });
}

const carded =
  <Payload>(show: Show<Payload>): Show<Payload> =>
  (root, payload, options) =>
    show(root.classed('porism-card', true), payload, options);

const showLoneFigure: Show<FigurePayload> = (root, payload, { figureSize, save }) =>
  showFigure(nodeOf(root), payload, { width: figureSize, onSettle: dragged => save?.({ ...payload, dragged }) });

const VIEWS = new Map<string, Show<unknown>>([
  [MIME_TYPES.figure, validated(figurePayloadSchema, showLoneFigure)],
  [MIME_TYPES.proof, validated(proofPayloadSchema, carded(showProof))],
  [MIME_TYPES.conditions, validated(conditionsPayloadSchema, carded(showConditions))],
  [MIME_TYPES.discoveries, validated(discoveriesPayloadSchema, carded(showDiscoveries))],
  [MIME_TYPES.exercise, validated(exercisePayloadSchema, carded(showExercise))],
  [MIME_TYPES.variants, validated(variantsPayloadSchema, (root, payload) => showVariants(nodeOf(root), payload))],
  [MIME_TYPES.plot, validated(plotPayloadSchema, (root, payload) => showPlot(nodeOf(root), payload))]
]);

/**
 * The figure and the conditions that accompany a proof repeat what its view shows, so the style sheet hides them
 * beside it. They are drawn only if they come into sight, as when the proof's output is gone.
 */
function whenSeen(root: Box, show: () => View): View {
  root.classed('porism-companion', true);
  if (typeof IntersectionObserver === 'undefined') return show();
  let view = NOTHING;
  const observer = new IntersectionObserver(entries => {
    if (!entries.some(entry => entry.isIntersecting)) return;
    observer.disconnect();
    view = show();
  });
  observer.observe(nodeOf(root));
  return {
    dispose() {
      observer.disconnect();
      view.dispose();
    }
  };
}

export function renderPayload(host: HTMLElement, mimeType: string, payload: unknown, options: ViewOptions = {}): View {
  const root = add(boxOf(host), 'div', 'view');
  const show = VIEWS.get(mimeType) ?? (() => refuse(root, `there is no view of ${mimeType}`));
  const isCompanion = typeof payload === 'object' && payload !== null && 'companion' in payload;
  const save = (changed: object): void => options.save?.({ ...changed, companion: true });
  const view = isCompanion
    ? whenSeen(root, () => show(root, payload, { ...options, save }))
    : show(root, payload, options);
  return {
    dispose() {
      view.dispose();
      root.remove();
    }
  };
}
