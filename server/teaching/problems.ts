/** A fault in a file that a user brought: where it is, its cause and its remedy. */
import { closest } from 'fastest-levenshtein';
import { notice, say, tell } from '../../shared/texts';
import type { Notice, TextKey, TextParams } from '../../shared/texts';

type KindOf<Key> = Key extends `problem.${infer Kind}` ? Kind : never;
export type ProblemKind = KindOf<TextKey>;

/** Keys and list places, from the top of the file down. */
export type Path = readonly (string | number)[];

/** A problem before it has been traced to a line. */
export interface Finding {
  path: Path;
  kind: ProblemKind;
  params?: TextParams;
}

export interface Problem {
  file: string;
  line: number;
  cause: Notice;
  remedy: Notice;
}

export function problemAt(file: string, line: number, kind: ProblemKind, params?: TextParams): Problem {
  return { file, line, cause: notice(`problem.${kind}`, params), remedy: notice(`remedy.${kind}`, params) };
}

/** One line of plain text, whatever the file held. */
export function describeProblem({ file, line, cause, remedy }: Problem): string {
  return say('lesson.problem-line', { file, line, cause: tell(cause), remedy: tell(remedy) }).replace(
    /\p{Cc}/gu,
    '\uFFFD',
  );
}

export function nearest(word: string, known: readonly string[]): string {
  const folded = known.map((name) => name.toLowerCase());
  return known[folded.indexOf(closest(word.slice(0, 80).toLowerCase(), folded))] ?? '';
}

export function unknownName(
  path: Path,
  kind: 'train' | 'station' | 'crossing' | 'signal' | 'stop' | 'vehicle',
  name: string,
  known: readonly string[],
): Finding {
  if (known.length === 0) return { path, kind: 'none-to-name', params: { name } };
  return { path, kind: `unknown-${kind}`, params: { name, nearest: nearest(name, known) } };
}
