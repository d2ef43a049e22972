/** Compares our running times with published ones: `npm run running-times -- FOLDER`. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shortestRunningTime } from '../../server/railway/running-time';
import { describeProblem } from '../../server/teaching/problems';
import { readRollingStock } from '../../server/teaching/railtoolkit/rolling-stock';
import { readRunningPath } from '../../server/teaching/railtoolkit/running-path';

const TOLERANCE_PERCENT = 1;

function giveUp(message) {
  console.error(message);
  process.exit(2);
}

const made = (read) => read.made ?? giveUp(read.problems.map(describeProblem).join('\n'));

const folder = process.argv[2] ?? '';
if (!existsSync(join(folder, 'expected.csv')))
  giveUp('Name a folder that holds expected.csv (train,path,seconds), trains/ and paths/.');

const [, ...rows] = readFileSync(join(folder, 'expected.csv'), 'utf8').trim().split(/\r?\n/);
if (rows.length === 0) giveUp('expected.csv has no times in it.');
console.log('| train | path | published (s) | Lineside (s) | difference |\n| --- | --- | --- | --- | --- |');
for (const row of rows) {
  const [train, path, published] = row.split(',');
  const { seconds = NaN } = shortestRunningTime(
    made(readRollingStock(join(folder, 'trains', `${train}.yaml`))),
    made(readRunningPath(join(folder, 'paths', `${path}.yaml`))),
  );
  const percent = 100 * (seconds / Number(published) - 1);
  console.log(
    `| ${train} | ${path} | ${Number(published).toFixed(1)} | ${seconds.toFixed(1)} | ${percent.toFixed(2)} % |`,
  );
  if (!(Math.abs(percent) <= TOLERANCE_PERCENT)) process.exitCode = 1;
}
