/** Runs random cases until so many railway hours have gone by, and prints the seed of each one that fails. */
import { Command, InvalidArgumentError } from 'commander';
import { CASES } from '../railway/random-cases';

/** The seed chooses the kind of case, so a seed alone repeats a failure. */
const KINDS = ['fault-free', 'one-fault', 'one-fault', 'one-fault', 'reckless-dispatcher'];
const PROGRESS_EVERY_HOURS = 100;

function whole(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const options = new Command('soak')
  .option('--hours <N>', 'railway hours to run; 0 runs one case', whole, 2000)
  .option('--seed <N>', 'the first seed', whole, 1)
  .parse()
  .opts();

const startedMs = Date.now();
let [seed, hours, failures] = [options.seed, 0, 0];
const tally = () =>
  `${seed - options.seed} cases, ${hours.toFixed(1)} railway hours, ${failures} failed, ` +
  `${Math.round((Date.now() - startedMs) / 1000)} s`;

do {
  const kind = KINDS[seed % KINDS.length];
  const before = hours;
  let problems;
  try {
    const result = CASES[kind](seed);
    hours += result.bench.t / 3600;
    problems = result.problems;
  } catch (error) {
    problems = [error.stack];
  }
  if (problems.length > 0) {
    failures++;
    console.log(`seed ${seed} (${kind}): ${[...new Set(problems)].join('; ')}`);
  }
  seed++;
  if (Math.floor(hours / PROGRESS_EVERY_HOURS) > Math.floor(before / PROGRESS_EVERY_HOURS))
    console.log(tally());
} while (hours < options.hours);

console.log(`Done: ${tally()}`);
if (failures > 0) console.log('Repeat one with: npm run soak -- --seed N --hours 0');
process.exitCode = failures > 0 ? 1 : 0;
