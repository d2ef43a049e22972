/** Finds a lesson, built in or on disk, and makes it ready to run. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import { buildScenario } from '../railway/plan/scenario';
import type { Scenario } from '../railway/plan/scenario';
import { checkLesson } from './checks';
import { describeProblem, problemAt } from './problems';
import { readRollingStock } from './railtoolkit/rolling-stock';
import { parseYaml, readText } from './yaml-source';
import type { Refused } from './yaml-source';

const NAME_KEYS = new Set([
  'title',
  'name',
  'id',
  'from',
  'to',
  'stops',
  'train',
  'crossing',
  'station',
  'stock',
  'like',
  'signal',
]);

/** The source and the build lie at different depths below the package. */
function packageRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || dirname(folder) === folder
    ? folder
    : packageRoot(dirname(folder));
}

const LESSONS_FOLDER = join(packageRoot(__dirname), 'assets', 'lessons');
const builtInPath = (name: string): string => join(LESSONS_FOLDER, `${name}.yaml`);

export type Loaded = { scenario: Scenario } | Refused;

export function builtInLessons(): string[] {
  return readdirSync(LESSONS_FOLDER)
    .filter((file) => extname(file) === '.yaml')
    .map((file) => basename(file, '.yaml'))
    .sort();
}

/** Stock files are looked for in `folder`. With none, as for a text from the network, no file is opened. */
export function parseLesson(text: string, file: string, folder?: string): Loaded {
  const source = parseYaml(text, file, NAME_KEYS);
  if ('problems' in source) return source;
  const stockFiles = new Map<string, ReturnType<typeof readRollingStock>>();
  const checked = checkLesson(source.data, (name) => {
    if (folder === undefined) return null;
    const read = stockFiles.get(name) ?? readRollingStock(isAbsolute(name) ? name : join(folder, name));
    stockFiles.set(name, read);
    return 'made' in read ? read.made : null;
  });
  if ('lesson' in checked) return { scenario: buildScenario(checked.lesson, basename(file, extname(file))) };
  const inStock = [...stockFiles.values()].flatMap((read) => ('problems' in read ? read.problems : []));
  return { problems: [...source.refuse(checked.findings).problems, ...inStock] };
}

function readLesson(path: string, file: string): Loaded {
  const read = readText(path, file);
  return 'problems' in read ? read : parseLesson(read.text, file, dirname(path));
}

/** For the command line: a file of that name wins over a built-in lesson. Never pass this a name from the network. */
export function loadLesson(pathOrName: string): Loaded {
  const exists = existsSync(pathOrName);
  const names = builtInLessons();
  if (names.includes(pathOrName) && (!exists || statSync(pathOrName).isDirectory()))
    return readLesson(builtInPath(pathOrName), pathOrName);
  return exists
    ? readLesson(pathOrName, pathOrName)
    : { problems: [problemAt(pathOrName, 1, 'not-found', { names: names.join(', ') })] };
}

export function loadBuiltInLesson(name: string): Scenario {
  if (!builtInLessons().includes(name)) throw new RangeError(`No built-in lesson ${JSON.stringify(name)}`);
  const loaded = readLesson(builtInPath(name), name);
  if ('problems' in loaded) throw new Error(loaded.problems.map(describeProblem).join('\n'));
  return loaded.scenario;
}
