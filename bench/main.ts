/** `npm run bench -- FOLDER`: see docs/benchmarks.md. */
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { figureTimes, growth } from './figures.js';
import { porismAlone, yuclid } from './race.js';
import { refutationTimes } from './refute.js';
import { saturationTimes } from './saturation.js';
import { entriesOf, measureSet, setsIn } from './sets.js';

const FLAGS = new Map([
  ['auto', []],
  ['deduce', ['--method=deduce', '--no-aux']],
  ['auxiliary', ['--method=deduce']],
  ['full-angle', ['--method=full-angle']],
  ['area', ['--method=area']],
  ['school', ['--method=school']],
  ['wu', ['--method=wu']]
]);

const RACE = { set: 'imo-ag-30', yuclidInputs: 'yuclid-inputs' };
const FALSE_CLAIMS = 'near-misses';

const command = new Command('npm run bench --')
  .argument('<folder>', 'holds the sets, each a NAME.jsonl')
  .option('--parts <parts...>', 'what to measure', ['sets', 'race', 'refute', 'figures', 'saturation'])
  .option('--sets <names...>', 'the sets to run (default: all)')
  .option('--methods <names...>', [...FLAGS.keys()].join(', '), ['auto', 'deduce', 'full-angle', 'area', 'wu'])
  .option('--timeout <seconds>', 'for each statement', '10')
  .option('--jobs <n>', 'threads', '1')
  .parse();
const options = command.opts<{ parts: string[]; sets?: string[]; methods: string[]; timeout: string; jobs: string }>();
const folder = resolve(process.env.INIT_CWD ?? '.', command.args[0]);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);

for (const set of options.parts.includes('sets') ? (options.sets ?? setsIn(folder)) : []) {
  const limits = [`--timeout=${options.timeout}`, `--jobs=${options.jobs}`];
  const results = options.methods.map(method => {
    const flags = FLAGS.get(method) ?? command.error(`There is no method ${method}.`);
    return [method, measureSet(entriesOf(folder, set), [...flags, ...limits])] as const;
  });
  console.log(`\n${set}, ${limits.join(' ')}`);
  console.table(Object.fromEntries(results));
}

if (options.parts.includes('race') && existsSync(join(folder, RACE.yuclidInputs))) {
  const inputs = join(folder, RACE.yuclidInputs);
  console.log(`\n${RACE.set}, no auxiliary points, one thread`);
  console.table({
    'Porism, warm': porismAlone(entriesOf(folder, RACE.set)),
    'Yuclid --disable-ar-sin': yuclid(inputs, ['--disable-ar-sin']),
    'Yuclid, with sines': yuclid(inputs, [])
  });
}

if (options.parts.includes('refute') && setsIn(folder).includes(FALSE_CLAIMS)) {
  console.log(`\n${FALSE_CLAIMS}, a cell each in a running kernel, from request to reply`);
  console.table([await refutationTimes(entriesOf(folder, FALSE_CLAIMS))]);
}

if (options.parts.includes('figures')) {
  const scripts = join(folder, 'geoscript');
  console.log('\nReading a script and choosing its figure, warm');
  if (existsSync(scripts)) console.table([figureTimes(scripts)]);
  console.log('\nMilliseconds by the number of points');
  console.table(Object.fromEntries([30, 300].map(count => [count, growth(count)])));
}

if (options.parts.includes('saturation')) {
  console.log('\nSaturating a figure with every rule, warm');
  console.table(saturationTimes());
}
