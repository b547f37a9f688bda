/** `%help` and Shift+Tab. */
import { Notation } from '../model/notation.js';
import { isConstruction, pointsOfClause, type Sketch } from '../model/sketch.js';
import { list, paragraph, sentence, type Block, type Report } from '../report/blocks.js';
import { variablesOf } from '../syntax/geoscript/index.js';
import { folded } from '../syntax/geoscript/text/words.js';
import { LANGUAGES, vocabulary, type Language } from '../syntax/index.js';
import { closestName } from '../syntax/suggest.js';
import { MAGICS } from './magics.js';
import type { State } from './state.js';

const COMMANDS = 'prove assert find lemma conditions discover locus vary plot exercise step hint'.split(' ');

/** Enough for school geometry. Tab finds the rest. */
const CONSTRUCTIONS =
  'Point, triangle, quadrilateral, square, mid, foot, intersection, other_intersection, bisector, parallel, ' +
  'perpendicular, tangent, Circle, circumcircle, incircle, circumcenter, incenter, orthocenter, centroid, reflect';
const RELATIONS = 'collinear, concyclic, concurrent, parallel, perpendicular, tangent, similar, congruent';

const EXAMPLE = ['let ABC = triangle();', 'let M, N = mid(A, (B, C));', 'prove parallel(MN, BC);'];

const plain = (...blocks: Block[]): Report => ({ blocks, names: [] });

const entriesFor = (word: string, language: Language) =>
  vocabulary(language).filter(entry => folded(entry.word) === folded(word));

/** What the sketch says about a point: the clauses in which it is the latest. */
export function describePoint(name: string, sketch: Sketch): string[] {
  const order = new Map(sketch.points.map((point, i) => [point.name, i]));
  const notation = new Notation(sketch);
  const isAbout = (points: readonly string[]): boolean =>
    points.includes(name) && points.every(other => (order.get(other) ?? 0) <= (order.get(name) ?? 0));
  const said = notation.allAsTyped(
    sketch.clauses.filter(clause =>
      isConstruction(clause) ? clause.outputs.includes(name) : isAbout(pointsOfClause(clause))
    )
  );
  return said.length ? said : [`${notation.name(name)} is a free point`];
}

export function helpOn(word: string, language: Language, { scope }: State): Report | undefined {
  const magic = MAGICS.get(word);
  if (magic) return plain(paragraph(magic.description, magic.usage));
  if (scope.sketch.points.some(({ name }) => name === word)) {
    return plain(...describePoint(word, scope.sketch).map(text => paragraph(sentence(text))));
  }
  const variable = language === 'geoscript' && variablesOf(scope).find(({ name }) => name === word);
  const blocks = entriesFor(word, language).flatMap(({ signatures, description }) => [
    ...list(
      undefined,
      signatures.map(text => ({ text }))
    ),
    paragraph(description)
  ]);
  if (variable) blocks.unshift(paragraph(variable.type, `${word}:`));
  return blocks.length ? plain(...blocks) : undefined;
}

function overview(): Report {
  const commands = COMMANDS.flatMap(word => entriesFor(word, 'geoscript'));
  return plain(
    paragraph('A cell constructs a figure and makes a claim, in GeoScript, JGEX or the AlphaGeometry format.'),
    ...list(
      'For example',
      EXAMPLE.map(text => ({ text }))
    ),
    ...list(
      'Commands',
      commands.map(({ signatures, description }) => ({ text: signatures[0], reason: description }))
    ),
    paragraph(`${CONSTRUCTIONS}. %help WORD explains one.`, 'To construct:'),
    paragraph(`${RELATIONS}, and equations such as AB = 2 * CD or angle(ABC) = 60°.`, 'To suppose or claim:'),
    ...list(
      'Magics',
      [...MAGICS.values()].map(({ usage, description }) => ({ text: usage, reason: description }))
    ),
    paragraph('Tab completes a word, and Shift+Tab explains it.')
  );
}

export function help(word: string, state: State): Report {
  if (!word) return overview();
  const found =
    LANGUAGES.map(language => helpOn(word, language, state)).find(Boolean) ?? helpOn(`%${word}`, 'geoscript', state);
  const nearest = found
    ? undefined
    : closestName(
        word,
        vocabulary('geoscript').map(entry => entry.word)
      );
  return found ?? plain(paragraph(`There is no help on ${word}.${nearest ? ` Did you mean ${nearest}?` : ''}`));
}
