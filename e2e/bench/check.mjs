/* Times `tagscope check` and HTMLHint's command on the same files of a folder, start-up included. */
import { spawnSync } from 'node:child_process';
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CLI } from '../support/launch.mjs';
import { median } from './median.mjs';

const RUNS = 5;
const HTMLHINT = fileURLToPath(new URL('../../node_modules/htmlhint/bin/htmlhint', import.meta.url));

if (process.argv.length !== 3) {
  console.error('Usage: npm run bench:check -- FOLDER');
  process.exit(2);
}
const cwd = resolve(process.env.INIT_CWD ?? '.', process.argv[2]);

function run(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (status !== 0 && status !== 1) throw new Error(`${args[0]} failed: ${stderr}`);
  return { stdout, seconds: (performance.now() - start) / 1000 };
}

const files = JSON.parse(run([CLI, 'check', '--format', 'json']).stdout).map(({ file }) => file);
// Of a folder HTMLHint takes only .html and .htm, so it is told the other endings.
const glob = `**/*.{html,${[...new Set(files.map((file) => extname(file).slice(1)))]}}`;
const commands = { 'tagscope check': [CLI, 'check'], htmlhint: [HTMLHINT, '--nocolor', glob] };
const runs = Object.fromEntries(Object.keys(commands).map((name) => [name, []]));
// In turns, so that other work on the machine slows both alike.
for (let round = 0; round < RUNS; round++) {
  for (const [name, args] of Object.entries(commands)) runs[name].push(run(args));
}
for (const [name, results] of Object.entries(runs)) {
  const times = results.map(({ seconds }) => seconds);
  const [middle, least, most] = [median(times), Math.min(...times), Math.max(...times)].map((time) => time.toFixed(2));
  console.log(`${name}: ${middle} s (${least} to ${most}). ${results[0].stdout.trim().split('\n').at(-1)}`);
}
console.log(`The median of ${RUNS} runs each.`);
