/** Finds a lesson, built in or on disk, and makes it ready to run. */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { buildScenario } from '../railway/plan/scenario';
import type { Scenario } from '../railway/plan/scenario';
import { checkLesson } from './checks';
import { describeProblem, problemAt } from './problems';
import { parseYaml, readText } from './yaml-source';
import type { Refused } from './yaml-source';

const NAME_KEYS = new Set(['title', 'name', 'id', 'from', 'to', 'stops', 'train', 'crossing', 'station']);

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

export function parseLesson(text: string, file: string): Loaded {
  const source = parseYaml(text, file, NAME_KEYS);
  if ('problems' in source) return source;
  const checked = checkLesson(source.data);
  return 'findings' in checked
    ? source.refuse(checked.findings)
    : { scenario: buildScenario(checked.lesson, basename(file, extname(file))) };
}

function readLesson(path: string, file: string): Loaded {
  const read = readText(path, file);
  return 'problems' in read ? read : parseLesson(read.text, file);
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
