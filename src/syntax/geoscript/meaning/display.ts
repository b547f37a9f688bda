/** What each kind of expression draws, and the properties that it accepts. Every key is read, shown or not. */
import type { Drawn, Label, Style } from '../../../model/drawing.js';
import type { Pair, Triple } from '../../../model/fact.js';
import type { Arc } from '../../../model/measures.js';
import { labelFor, labelText } from '../../../model/names.js';
import { rimPointOf, type CircleValue } from '../geometry/circles.js';
import type { Appearance, SketchDraft } from '../geometry/draft.js';
import { pairOn, type LineValue } from '../geometry/lines.js';
import { fail } from '../mistake.js';
import { bareLabel } from '../text/labels.js';
import type { EvaluationContext } from './values.js';

const measurement = ({ properties }: EvaluationContext): Pick<Drawn, 'measured'> =>
  properties.flag('measure') ? { measured: true } : {};

function labelling({ properties, name }: EvaluationContext, shownByDefault: boolean): { label?: Label } {
  const label = properties.label() ?? (name === undefined ? undefined : bareLabel(name));
  return (properties.flag('display_label') ?? shownByDefault) && label ? { label } : {};
}

function position({ properties }: EvaluationContext): Pick<Appearance, 'at'> {
  const [x, y] = [properties.number('x'), properties.number('y')];
  if (x !== undefined && y !== undefined) return { at: [x, y] };
  return (x ?? y) === undefined
    ? {}
    : fail('property', 'A starting position needs both x and y.', 'Write [x = 1; y = 2].');
}

export function showPoint(setting: EvaluationContext, id: string, dotByDefault = true): void {
  const { draft, properties, visible } = setting;
  const [text, labelled, dot] = [properties.label(), properties.flag('display_label'), properties.flag('display_dot')];
  const [label, colour] = [labelled === false ? [] : text, properties.colour()];
  const asked: Appearance = {
    ...position(setting),
    ...(label && { label }),
    ...(colour && { colour }),
    ...(dot === false && { noDot: true })
  };
  const point = draft.point(id);
  if (point.name && !setting.name && !Object.keys(asked).length) return;
  const { hidden, ...appearance } = point.appearance;
  draft.update(id, {
    appearance: { ...appearance, ...asked, ...(hidden && !visible && { hidden }) },
    ...(!point.name && { reticence: { label: [], ...(!(dot ?? dotByDefault) && { noDot: true }) } })
  });
}

/** Gives a point its first name, and the label that goes with it. */
export function namePoint(draft: SketchDraft, id: string, name: string): void {
  const { appearance, reticence: { noDot } = {}, name: earlier } = draft.point(id);
  if (earlier) return;
  const label = bareLabel(name);
  const isUnusual = label && labelText(label) !== labelText(labelFor(name));
  draft.update(id, {
    name,
    appearance: { ...(isUnusual && { label }), ...appearance },
    reticence: { ...(!label && { label: [] }), ...(noDot && { noDot }) }
  });
}

export function showLine(
  setting: EvaluationContext,
  line: LineValue,
  shape: Drawn['shape'] = 'line',
  labelledByDefault = false
): void {
  const { draft, properties, visible } = setting;
  const look = { style: properties.stroke(), ...labelling(setting, labelledByDefault) };
  if (visible) draft.draw({ shape, points: pairOn(draft, line), ...look });
}

export function showCircle(setting: EvaluationContext, circle: CircleValue): void {
  const { draft, properties, visible } = setting;
  const look = {
    style: { ...properties.stroke(), ...properties.fill() },
    ...labelling(setting, false),
    ...measurement(setting)
  };
  if (!visible) return;
  if (circle.form === 'circumscribed') return draft.draw({ shape: 'circumcircle', points: circle.points, ...look });
  const { centre, radius } = circle;
  const rim = rimPointOf(circle);
  draft.draw({ shape: 'circle', ...(rim ? { points: [centre, rim] } : { points: [centre], radius }), ...look });
}

export function showSegment(setting: EvaluationContext, ends: Pair, usual: Style = {}, shownByDefault = true): void {
  const { draft, properties, visible } = setting;
  const look = { style: { ...usual, ...properties.stroke() }, ...measurement(setting) };
  const [label, labelled] = [properties.label(), properties.flag('display_label')];
  const shown = properties.flag('display_segment') ?? (shownByDefault || Boolean(look.measured));
  if (visible && shown) draft.draw({ shape: 'segment', points: ends, ...look, ...(label && labelled && { label }) });
}

export function showArms({ draft, properties, visible }: EvaluationContext, [A, B, C]: Triple): void {
  const [shape, style] = [properties.lineType('arms_type') ?? 'segment', properties.stroke('arms_style')];
  if (!(properties.flag('display_arms') ?? true) || !visible) return;
  for (const end of [A, C]) draft.draw({ shape, points: [B, end], style });
}

/** The arms, and an arc if it is to be measured, filled or labelled. */
export function showAngle(setting: EvaluationContext, angle: Triple): void {
  const { draft, properties, visible } = setting;
  showArms(setting, angle);
  const [fill, marks] = [properties.fill(), { ...measurement(setting), ...labelling(setting, false) }];
  const arc = properties.flag('display_arc') ?? Boolean(fill.fill ?? marks.measured ?? marks.label);
  const colour = properties.colour();
  if (visible && arc) {
    draft.draw({ shape: 'angle', points: angle, style: { ...(colour && { colour }), ...fill }, ...marks });
  }
}

export function showPolygon(
  setting: EvaluationContext,
  points: readonly string[],
  shape: Drawn['shape'] = 'polygon'
): void {
  const { draft, properties, visible } = setting;
  const look = {
    style: { ...properties.stroke(), ...properties.fill() },
    ...labelling({ ...setting, name: undefined }, true),
    ...measurement(setting)
  };
  if ((properties.flag('display_segments') ?? true) && visible) draft.draw({ shape, points, ...look });
}

export function showArc(setting: EvaluationContext, shape: Drawn['shape'], { measure: way, points }: Arc): void {
  const { draft, properties, visible } = setting;
  const look = {
    style: { ...properties.stroke(), ...(shape !== 'arc' && properties.fill()) },
    ...labelling({ ...setting, name: undefined }, true),
    ...measurement(setting)
  };
  if (visible) draft.draw({ shape, points, way, ...look });
}

/** Lengthens a line that is drawn as a segment until it reaches the point. */
export function showReach({ draft, visible }: EvaluationContext, line: LineValue, P: string): void {
  if (!visible || line.form !== 'through') return;
  for (const end of line.pair) if (end !== P) draft.draw({ shape: 'segment', points: [end, P] });
}

/** Lets the clauses that define the point draw their lines and marks. */
export function trace({ draft, visible }: EvaluationContext, id: string): string {
  if (visible) draft.update(id, { traced: true });
  return id;
}
