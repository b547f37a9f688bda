/** How long figures take to read, choose, draw and drag. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '../src/collections/numbers.js';
import { chooseFigure } from '../src/figure/choose.js';
import { Motion } from '../src/figure/drag.js';
import { drawFigure } from '../src/figure/render/index.js';
import { Composer } from '../src/figure/scene/compose.js';
import { fitted, sightOf } from '../src/figure/scene/viewport.js';
import { pointAt } from '../src/model/figure.js';
import type { Sketch } from '../src/model/sketch.js';
import { plus, polar } from '../src/plane/index.js';
import { readText } from '../src/syntax/index.js';
import { rounded, timed } from './statistics.js';

const warm = (work: (round: number) => unknown, rounds = 15): number =>
  rounded(median(Array.from({ length: rounds }, (_, round) => timed(() => work(round)))));

function sketchOf(script: string): Sketch {
  const [reading] = readText(script, { language: 'geoscript' });
  if ('diagnostics' in reading) throw new Error(reading.diagnostics[0].message);
  return reading.statement.sketch;
}

export function figureTimes(folder: string): Record<string, number> {
  const scripts = readdirSync(folder).map(name => readFileSync(join(folder, name), 'utf8'));
  const times = scripts.map(script => warm(() => chooseFigure(sketchOf(script))));
  return { scripts: scripts.length, 'median ms': median(times), 'longest ms': Math.max(...times) };
}

/** Triangles, each with a circumcentre, a point on its circle, a foot and a midpoint: seven points at a time. */
function scriptOfSize(count: number): string {
  const lines = Array.from({ length: Math.ceil(count / 7) }, (_, n) =>
    [
      'let A_n, B_n, C_n = Point();',
      'let O_n = circumcenter(A_n, B_n, C_n);',
      'let D_n = Point() on Circle(O_n, O_nA_n);',
      'let F_n = foot(D_n, B_nC_n);',
      'let M_n = mid(F_n, A_0);'
    ].map(line => line.replaceAll('_n', `_${n}`))
  );
  return lines
    .flat()
    .slice(0, (5 * count) / 7)
    .join('\n');
}

/** A drag update is the new coordinates and the new scene, labels included. */
export function growth(count: number): Record<string, number> {
  const script = scriptOfSize(count);
  const sketch = sketchOf(script);
  const chosen = chooseFigure(sketch);
  if (!('figure' in chosen)) throw new Error(chosen.diagnostic.message);
  const { figure } = chosen;
  const [motion, composer] = [new Motion(sketch, figure), new Composer({ sketch })];
  const viewport = fitted(sightOf(composer.outline, figure), { width: 640, height: 480 });
  const circling = (round: number) => plus(pointAt(figure, 'A_0'), polar(round / 10, 0.05));
  return {
    points: sketch.points.length,
    read: warm(() => sketchOf(script)),
    choose: warm(() => chooseFigure({ ...sketch })),
    draw: warm(() => drawFigure({ sketch }, figure)),
    'drag update': warm(round => composer.compose(motion.drag('A_0', circling(round)), viewport), 300)
  };
}
