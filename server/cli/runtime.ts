import { notice, say } from '../../shared/texts';
import { round, toKm } from '../../shared/units';
import { shortestRunningTime } from '../railway/running-time';
import { readRollingStock } from '../teaching/railtoolkit/rolling-stock';
import { readRunningPath } from '../teaching/railtoolkit/running-path';
import { BadInput } from './bad-input';
import { refusal } from './check';

export function runtime(options: { train: string; path: string; json?: boolean }): void {
  const [stock, path] = [readRollingStock(options.train), readRunningPath(options.path)];
  if ('problems' in stock || 'problems' in path)
    throw refusal({ problems: [stock, path].flatMap((file) => ('problems' in file ? file.problems : [])) });

  const result = shortestRunningTime(stock.made, path.made);
  if ('stalledAtM' in result) {
    const { stalledAtM, risePermille: permille } = result;
    throw new BadInput(
      notice('cli.stalls', { metres: Math.round(stalledAtM), km: toKm(stalledAtM), permille }),
    );
  }
  const seconds = round(result.seconds, 1);
  console.log(options.json ? JSON.stringify({ seconds }) : say('cli.running-time', { seconds }));
}
