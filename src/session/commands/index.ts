import { notesOn } from '../../figure/notes.js';
import { storeFigure } from '../../model/figure.js';
import { Notation } from '../../model/notation.js';
import { Interrupted } from '../../model/budget.js';
import { lemmaNameOf, type Command, type Statement } from '../../model/statement.js';
import { namesOf } from '../../report/account.js';
import { note } from '../../report/blocks.js';
import { isAllIn, type CommandContext } from '../run.js';
import { showDiscoveries, showLocus, showPlot, showVariants } from './explore.js';
import { conditions, find, prove } from './prove.js';
import { teach } from './teach.js';

function runCommand(command: Command, run: CommandContext): Promise<void> {
  switch (command.kind) {
    case 'prove':
    case 'assert':
      return prove(command, run);
    case 'find':
      return find(command, run);
    case 'conditions':
      return conditions(command, run);
    case 'discover':
      return showDiscoveries(command, run);
    case 'locus':
      return showLocus(command, run);
    case 'vary':
      return showVariants(command, run);
    case 'plot':
      return showPlot(command, run);
    case 'exercise':
    case 'step':
    case 'hint':
      return teach(command, run);
  }
}

/** Runs the commands, and draws the figure if they have not shown all of it. */
export async function runStatement({ sketch, commands }: Statement, run: CommandContext): Promise<void> {
  for (const command of commands) {
    if (run.host.interrupted()) throw new Interrupted();
    await runCommand(command, run);
  }
  const last = commands.findLast(command => lemmaNameOf(command) === undefined);
  const hasOnlyLemmas = !last && commands.length > 0 && run.addsNothingTo(sketch);
  // A claim may bring points of its own, so a command's sketch can be the larger.
  const isShown = last && isAllIn(sketch, last.sketch);
  if (isShown || hasOnlyLemmas || sketch.points.length === 0) return;
  const figure = run.figureOf(sketch);
  const notes = notesOn(sketch, figure, new Notation(sketch, run.preferences));
  if (notes.length > 0) run.display.text({ blocks: notes.map(note), names: namesOf(sketch) });
  await run.display.figure({ sketch, figure: storeFigure(figure) });
}
