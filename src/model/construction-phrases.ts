/** A construction as a phrase: the sentence that it says, and what it makes of its one point. */
import { CONSTRUCTIONS, type ConstructionName } from './constructions/index.js';
import { apply, degrees, expressionKey, type Expression } from './expression.js';
import { filled, pointPhrase, pointsPhrase, type Phrase } from './phrase.js';
import { castOf, type ConstructionClause } from './sketch.js';

/** These still read well when their inputs are described in words. `in` is all the inputs. */
const DESCRIPTIONS: Partial<Record<ConstructionName, string>> = {
  midpoint: 'the midpoint of {in segment}',
  foot: 'the foot of the perpendicular from {in.1} to {in.23 line}',
  intersection: 'the intersection of {in.12 line} and {in.34 line}',
  reflectionInLine: 'the reflection of {in.1} in {in.23 the line}',
  circumcentre: 'the circumcentre of {in triangle}',
  orthocentre: 'the orthocentre of {in triangle}',
  incentre: 'the incentre of {in triangle}',
  excentre: 'the excentre of {in triangle} opposite {in.1}',
  bisectorFoot: 'the point where the bisector of {in angle} meets {in.13 line}',
  parallelogramVertex: 'the fourth vertex of the parallelogram on {in and}'
};

const LINES: Partial<Record<ConstructionName, string>> = {
  onLine: '{in line}',
  onParallel: 'the parallel to {in.23 line} through {in.1}',
  onPerpendicular: 'the perpendicular to {in.23 line} through {in.1}',
  onPerpendicularBisector: 'the perpendicular bisector of {in segment}',
  onInternalBisector: 'the bisector of {in angle}',
  onExternalBisector: 'the external bisector of {in angle}'
};

/** Sines and cosines of multiples of this many degrees may have been worked out in radicals. */
const KNOWN_ANGLE = 15;

/** The angle that has this cosine and this sine, if it can be read off them. */
function angleWith(cosine: Expression, sine: Expression): Expression | undefined {
  const known = Array.from({ length: 360 / KNOWN_ANGLE }, (_, i) => degrees(180 - KNOWN_ANGLE * i));
  const fits = (angle: Expression): boolean =>
    expressionKey(apply('cos', angle)) === expressionKey(cosine) &&
    expressionKey(apply('sin', angle)) === expressionKey(sine);
  return (cosine.kind === 'unary' && cosine.op === 'cos' ? [cosine.of] : known).find(fits);
}

const turned = (P: string, O: string, angle: Expression): Phrase =>
  filled('{P} rotated about {O} by {angle}', {
    P: pointPhrase(P),
    O: pointPhrase(O),
    angle: { kind: 'value', expression: angle }
  });

/** A plainer description than the catalogue's, for a general construction that is used in a special way. */
export function specialCaseOf({ construction, inputs, values = [] }: ConstructionClause): Phrase | undefined {
  const [start, from, to] = inputs;
  if (construction === 'displacement' && start === from) {
    const angle = angleWith(values[0], values[1]);
    return angle && turned(to, from, angle);
  }
  if (construction !== 'perpendicularStep' || expressionKey(values[0]) !== '1') return undefined;
  if (start === to) return turned(from, to, degrees(-90));
  return filled('{in.1} moved by {in.23 the vector} turned by 90°', { in: pointsPhrase(inputs) });
}

/** Fills in a text that speaks of the construction's roles. */
function withRoles(text: string, clause: ConstructionClause): Phrase {
  const roles = Object.fromEntries(Object.entries(castOf(clause)).map(([role, point]) => [role, pointPhrase(point)]));
  let slotted = text;
  clause.values?.forEach((expression, i) => {
    const role = CONSTRUCTIONS[clause.construction].values?.[i] ?? '';
    roles[role] = { kind: 'value', expression };
    if (expression.kind !== 'number') slotted = slotted.replaceAll(`{${role}}`, `{${role} product}`);
  });
  return filled(slotted, roles);
}

/** Points that run together in the text must all have letters. */
function ifReadable(
  text: string,
  clause: ConstructionClause,
  hasLetter: (point: string) => boolean
): Phrase | undefined {
  const cast = castOf(clause);
  const runTogether = (text.match(/(?:\{\w+\}){2,}/g) ?? []).flatMap(run => run.slice(1, -1).split('}{'));
  return runTogether.every(role => hasLetter(cast[role])) ? withRoles(text, clause) : undefined;
}

/** The catalogue's sentence. It runs letters together, so each of its points needs one. */
export const sentenceOf = (clause: ConstructionClause): Phrase =>
  withRoles(CONSTRUCTIONS[clause.construction].says, clause);

/** "{X} is the …", "{X} is where …" or "{X} is {P} …": the sentences that say which point X is. */
const SAYS_WHICH = /^\{\w+\} is (?=the |where |\{)/;

/** What the construction's one point is, as in "the midpoint of AB", if the clause says which point that is. */
export function descriptionOf(clause: ConstructionClause, hasLetter: (point: string) => boolean): Phrase | undefined {
  const own = DESCRIPTIONS[clause.construction];
  if (own) return filled(own, { in: pointsPhrase(clause.inputs) });
  const special = specialCaseOf(clause);
  const { says } = CONSTRUCTIONS[clause.construction];
  if (special || clause.outputs.length > 1 || !SAYS_WHICH.test(says)) return special;
  return ifReadable(says.replace(SAYS_WHICH, '').replace(/^where /, 'the point where '), clause, hasLetter);
}

const SAYS_ON = /^\{\w+\} is on (?=the )/;

/** The point that two clauses put on two curves. */
export function meetingOf(
  clauses: readonly ConstructionClause[],
  hasLetter: (point: string) => boolean
): Phrase | undefined {
  const sentences = clauses.map(({ construction }) => CONSTRUCTIONS[construction].says);
  if (clauses.length !== 2 || !sentences.every(says => SAYS_ON.test(says))) return undefined;
  const [first, second] = clauses.map((clause, i) => {
    const own = LINES[clause.construction];
    return own
      ? filled(own, { in: pointsPhrase(clause.inputs) })
      : ifReadable(sentences[i].replace(SAYS_ON, ''), clause, hasLetter);
  });
  const areLines = clauses.every(({ construction }) => Object.hasOwn(LINES, construction));
  return (
    first && second && filled(`${areLines ? 'the' : 'an'} intersection of {first} and {second}`, { first, second })
  );
}
