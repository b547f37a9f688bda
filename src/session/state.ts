/** What the cells have built so far. A state never changes, so a cell that fails leaves nothing behind. */
import type { Diagnostic } from '../model/diagnostic.js';
import type { Sketch } from '../model/sketch.js';
import { lemmaNameOf, type Command, type Statement } from '../model/statement.js';
import { compile, EMPTY_SCOPE, namesIn, outline, scopeOf, type Scope } from '../syntax/geoscript/index.js';
import { needsTranslation, readByTranslation, readText, type Reading } from '../syntax/index.js';
import { narrows } from './narrowing.js';
import type { Code, Passage } from './passage.js';

export interface Contribution {
  readonly code: Code;
  readonly defines: readonly string[];
  readonly commands: readonly Command[];
  /** The whole figure, as the code leaves it. */
  readonly sketch: Sketch;
}

export interface StatedLemma {
  readonly name: string;
  readonly command: Command;
  readonly code: Code;
}

export interface State {
  /** The code of the present figure, in an order in which it compiles. */
  readonly contributions: readonly Contribution[];
  readonly scope: Scope;
  /** They outlast the figure. Each name is here once. */
  readonly lemmas?: readonly StatedLemma[];
}

export const EMPTY_STATE: State = { contributions: [], scope: EMPTY_SCOPE };

export interface PartialRun {
  readonly state: State;
  /** What to run and show. */
  readonly statements: readonly Statement[];
  /** Of the statements that could not be read. If there are any, the state is not to be kept. */
  readonly diagnostics: readonly Diagnostic[];
  /** The sketches of the earlier code, in order. Each extends the one before. */
  readonly earlier: readonly Sketch[];
  /** Earlier code that a redefinition has left out. */
  readonly dropped: readonly string[];
}

const unchanged = (state: State, diagnostics: readonly Diagnostic[]): PartialRun => ({
  state,
  statements: [],
  diagnostics,
  earlier: [],
  dropped: []
});

export const succeeded = ({ diagnostics }: PartialRun): boolean => diagnostics.length === 0;

/** A JGEX or AlphaGeometry problem is complete in itself, so it starts a figure. */
function readProblems(state: State, code: Code): PartialRun {
  const readings = readText(code.text, { language: code.language });
  const statements = readings.flatMap(reading => ('statement' in reading ? [reading.statement] : []));
  const diagnostics = readings.flatMap(reading => ('diagnostics' in reading ? reading.diagnostics : []));
  const last = statements.at(-1);
  if (!last) return unchanged(state, diagnostics);
  const scope = scopeOf(last.sketch);
  const contribution = { code, defines: [...scope.variables.keys()], commands: last.commands, sketch: last.sketch };
  return {
    state: { contributions: [contribution], scope },
    statements,
    diagnostics,
    earlier: [],
    dropped: []
  };
}

function append(state: State, code: Code): PartialRun {
  if (code.language !== 'geoscript') return readProblems(state, code);
  const compiled = compile(code.text, state.scope);
  if ('diagnostics' in compiled) return unchanged(state, compiled.diagnostics);
  const { scope, commands } = compiled;
  const contributions = [
    ...state.contributions,
    { code, defines: namesIn(code.text).defines, commands, sketch: scope.sketch }
  ];
  const statements = [{ name: '', sketch: scope.sketch, commands }];
  const earlier = state.contributions.map(({ sketch }) => sketch);
  return { state: { contributions, scope }, statements, diagnostics: [], earlier, dropped: [] };
}

const geoScript = (text: string): Code => ({ language: 'geoscript', text });

/** A translated problem starts a figure. Its script is what is kept, but its mistakes are shown in the original. */
function startTranslated(state: State, reading: Reading): PartialRun {
  if ('diagnostics' in reading) return unchanged(state, reading.diagnostics);
  return { ...append(EMPTY_STATE, geoScript(reading.script ?? '')), statements: [reading.statement] };
}

const statementsIn = (text: string) =>
  outline(text).map(({ span, ...statement }) => ({ ...statement, text: text.slice(span.start, span.end) }));

export const onlyAsks = ({ language, text }: Code): boolean =>
  language === 'geoscript' &&
  !needsTranslation(text) &&
  outline(text).every(({ asks, lemma }) => asks && lemma === undefined);

/**
 * Applies earlier code again, after a name that it uses has been defined anew. Its constructions are kept. Its claims
 * and its hypotheses about the old points are dropped: such a hypothesis, left in force, could prove a wrong theorem.
 */
function reapply(run: PartialRun, { text }: Code): PartialRun {
  const statements = statementsIn(text).filter(({ asks }) => !asks);
  const own = new Set(statements.flatMap(({ defines }) => defines));
  const isOwn = (statement: (typeof statements)[number]): boolean =>
    statement.defines.length > 0 || namesIn(statement.text).uses.some(name => own.has(name));
  let trial = run.state;
  const kept = statements.filter(isOwn).filter(statement => {
    const next = append(trial, geoScript(statement.text));
    const follows = succeeded(next) && !narrows(run.state.scope.sketch, trial.scope.sketch, next.state.scope.sketch);
    if (follows) trial = next.state;
    return follows;
  });
  const followed = kept.length ? append(run.state, geoScript(kept.map(({ text }) => text).join('\n'))) : run;
  const lost = statements.filter(statement => !succeeded(followed) || !kept.includes(statement));
  return { ...run, state: followed.state, dropped: [...run.dropped, ...lost.map(({ text }) => text)] };
}

/** Applies the kept code that does not need the new code, then the new code, and then the rest of the kept code. */
function rebuild(kept: readonly Code[], code: Code): PartialRun {
  let state = EMPTY_STATE;
  const dependants: Code[] = [];
  for (const earlier of kept) {
    const next = append(state, earlier);
    if (succeeded(next)) state = next.state;
    else dependants.push(earlier);
  }
  const run = append(state, code);
  return succeeded(run) ? dependants.reduce(reapply, run) : run;
}

/**
 * Code that defines a name again is taken for a new version of the code that first did, and replaces all of it.
 * If it cannot stand without that code, it replaces only the definitions.
 */
function redefine({ contributions }: State, code: Code, clashes: (defines: readonly string[]) => boolean): PartialRun {
  const others = contributions.filter(({ defines }) => !clashes(defines)).map(other => other.code);
  const replacing = rebuild(others, code);
  if (succeeded(replacing)) {
    const replaced = contributions.filter(({ defines }) => clashes(defines)).map(earlier => earlier.code.text);
    const lost = replaced
      .flatMap(statementsIn)
      .filter(({ defines, asks, text }) => !asks && !clashes(defines) && !code.text.includes(text));
    return { ...replacing, dropped: [...lost.map(({ text }) => text), ...replacing.dropped] };
  }
  const statements = contributions.flatMap(({ code: earlier }) =>
    earlier.language === 'geoscript'
      ? statementsIn(earlier.text)
          .filter(({ defines, asks }) => !asks && !clashes(defines))
          .map(({ text }) => geoScript(text))
      : [earlier]
  );
  return rebuild(statements, code);
}

/**
 * Whether code that can stand alone, and defines names again, is another problem rather than a change to this one.
 * A cell with a place in a notebook would be changed by editing it; without one, typing it again is the only way.
 */
function isAnotherProblem({ contributions }: State, { commands, defines }: Contribution, isPlaced: boolean): boolean {
  if (isPlaced) {
    return (
      commands.length > 0 ||
      contributions
        .flatMap(earlier => earlier.defines)
        .slice(0, 1)
        .some(first => defines.includes(first))
    );
  }
  return commands.length > 0 && !contributions.some(earlier => String(earlier.defines) === String(defines));
}

function advanceFigure(state: State, passage: Passage, isPlaced: boolean): PartialRun {
  if (passage === 'new') return unchanged(EMPTY_STATE, []);
  const translated = readByTranslation(passage.text);
  if (translated) return startTranslated(state, translated);
  if (passage.language !== 'geoscript' || state.contributions.length === 0) return append(state, passage);
  const { defines: names, uses } = namesIn(passage.text);
  const defined = new Set(names);
  const clashes = (defines: readonly string[]): boolean => defines.some(name => defined.has(name));
  const alone = names.length > 0 && uses.length === 0 ? append(EMPTY_STATE, passage) : undefined;
  const [own] = alone?.state.contributions ?? [];
  if (state.contributions.some(({ defines }) => clashes(defines))) {
    return alone && own && isAnotherProblem(state, own, isPlaced) ? alone : redefine(state, passage, clashes);
  }
  const run = append(state, passage);
  // A theorem with letters of its own joins the figure, but is shown without the rest.
  const isTheorem = own?.commands.length && own.commands.every(({ kind }) => kind === 'prove' || kind === 'find');
  return alone && isTheorem && succeeded(run) ? { ...alone, state: run.state } : run;
}

function lemmasIn({ statements }: PartialRun, { text }: Code): StatedLemma[] {
  const commands = statements
    .flatMap(statement => statement.commands)
    .filter(command => lemmaNameOf(command) !== undefined);
  if (commands.length === 0) return [];
  const texts = statementsIn(text);
  return commands.map(command => {
    const name = lemmaNameOf(command) ?? '';
    return { name, command, code: geoScript(texts.findLast(({ lemma }) => lemma === name)?.text ?? '') };
  });
}

/** `isPlaced` says that the passage comes from a cell with an id. */
export function advance(state: State, passage: Passage, isPlaced = false): PartialRun {
  const run = advanceFigure(state, passage, isPlaced);
  const all = [...(state.lemmas ?? []), ...(passage === 'new' ? [] : lemmasIn(run, passage))];
  const lemmas = all.filter((lemma, i) => !all.slice(i + 1).some(({ name }) => name === lemma.name));
  return lemmas.length > 0 ? { ...run, state: { ...run.state, lemmas } } : run;
}

export const commandsOf = ({ contributions }: State): Command[] => contributions.flatMap(({ commands }) => commands);
