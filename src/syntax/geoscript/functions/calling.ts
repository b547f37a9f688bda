/** Picks the overload that fits a call. */
import { CONVERSIONS, POINT_COUNTS, type Type } from '../meaning/conversions.js';
import { collectionOf, typeName, type EvaluationContext, type Value } from '../meaning/values.js';
import { fail } from '../mistake.js';
import type { Call } from '../wording/calls.js';
import { PREDICATE, signatureOf, type Builtin, type Overload, type ParameterType } from './builtin.js';

type Fitted = (sparing: boolean) => Record<string, unknown>;

const isRest = (type: ParameterType): boolean => type.endsWith('...');
const itemType = (type: ParameterType): Type => type.replace('...', '') as Type;

function fitted({ parameters }: Overload, values: readonly Value[]): Fitted | undefined {
  const entries = Object.entries(parameters);
  const takesRest = entries.some(([, type]) => isRest(type));
  if (takesRest ? values.length < entries.length : values.length !== entries.length) return undefined;
  const conversions = values.map((value, i) =>
    CONVERSIONS[itemType(entries[Math.min(i, entries.length - 1)][1])](value)
  );
  if (conversions.includes(undefined)) return undefined;
  return sparing => {
    const converted = conversions.map(convert => convert?.(sparing));
    return Object.fromEntries(
      entries.map(([name, type], i) => [name, isRest(type) ? converted.slice(i) : converted[i]])
    );
  };
}

/** Single points, grouped as the parameters want them: angle(A, B, C) is angle(ABC). */
function regrouped({ parameters }: Overload, values: readonly Value[]): Value[] | undefined {
  const points = values.flatMap(value => (value.kind === 'point' ? [value.id] : []));
  const types = Object.values(parameters);
  if (points.length < values.length || !types.length) return undefined;
  const groups: Value[] = [];
  for (let next = 0; next < points.length;) {
    const count = POINT_COUNTS[itemType(types[Math.min(groups.length, types.length - 1)])];
    if (!count) return undefined;
    groups.push(collectionOf(points.slice(next, (next += count))));
  }
  return groups;
}

function orders(values: readonly Value[]): (readonly Value[])[] {
  if (values.length < 2 || values.length > 3) return [values];
  return values.flatMap((value, i) => orders(values.toSpliced(i, 1)).map(rest => [value, ...rest]));
}

function refuse({ names: [name], overloads }: Builtin, values: readonly Value[]): never {
  const given = values.length > 8 ? `${values.length} arguments` : values.map(typeName).join(', ');
  const wantsAngle = overloads.some(({ parameters }) => Object.values(parameters).some(type => type.endsWith('angle')));
  const hasLiteral = values.some(value => value.kind === 'number' && !value.unit);
  const angles = wantsAngle && hasLiteral ? ' Write an angle as 30°, deg(30) or rad(1).' : '';
  const forms = overloads.map(each => signatureOf(name, each).replace(/ → .*/, '')).join('; ');
  fail(
    'arguments',
    given ? `${name} cannot take (${given}).` : `${name} needs arguments.`,
    `Its forms: ${forms}.${angles}`
  );
}

/** The result, and how the call was read. */
export function call(builtin: Builtin, values: readonly Value[], setting: EvaluationContext, sparing: boolean): Call {
  const arrangements: ((each: Overload) => readonly Value[] | undefined)[] = [
    ...(builtin.anyOrder ? orders(values) : [values]).map(order => () => order),
    each => regrouped(each, values)
  ];
  for (const arrange of arrangements) {
    for (const each of builtin.overloads) {
      const arranged = arrange(each);
      const given = arranged && fitted(each, arranged);
      if (!given) continue;
      const result = each.run(given(sparing || builtin.sparing || each.returns === PREDICATE) as never, setting);
      return { builtin, overload: each, values: arranged, result };
    }
  }
  refuse(builtin, values);
}
