/** The one place that turns a user's file into data, and that knows which line each value came from. */
import { readFileSync, statSync } from 'node:fs';
import { LineCounter, isMap, isNode, isPair, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Document } from 'yaml';
import { problemAt } from './problems';
import type { Finding, Path, Problem } from './problems';

const LARGEST_MB = 5;

export interface Refused {
  problems: Problem[];
}

export interface Source {
  data: unknown;
  /** Traces findings to their lines, in the file's order. */
  refuse: (findings: readonly Finding[]) => Refused;
}

/** UTF-8 or UTF-16 by its marks, and otherwise the code page that Windows uses in the west. Null if it is none of them. */
function decode(bytes: Buffer): string | null {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some versions of Node take this for Latin-1, and make control characters of ’ and –.
    const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    // In the East Asian code pages a letter's second byte can be a backslash, which YAML would act on.
    return /\P{ASCII}\\/u.test(text) ? null : text;
  }
}

export function readText(path: string, file = path): { text: string } | Refused {
  try {
    const stats = statSync(path);
    if (stats.size > LARGEST_MB * 2 ** 20)
      return { problems: [problemAt(file, 1, 'too-large', { megabytes: LARGEST_MB })] };
    if (stats.isCharacterDevice()) return { problems: [problemAt(file, 1, 'not-text')] };
    const text = decode(readFileSync(path));
    return text === null || text.includes('\0') ? { problems: [problemAt(file, 1, 'not-text')] } : { text };
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code ?? String(error);
    return {
      problems: [problemAt(file, 1, reason === 'ENOENT' ? 'no-such-file' : 'unreadable', { reason })],
    };
  }
}

/** Undoes what an editor, a web page or a chat does to a text. Every line keeps its number. */
function tidy(text: string): string {
  // YAML takes a no-break space for a letter, though nobody can see that it is one.
  const plain = text.replace(/\r\n?/g, '\n').replace(/[\u00a0\u2007\u202f]/g, ' ');
  return plain.trimStart().startsWith('```') ? plain.replace(/^```\w* *$/gm, '') : plain;
}

/** Under these keys, `007` or `true` is a name as it was typed. Under any other, `"5.3"` is a number. */
function settleTypes(document: Document, textKeys: ReadonlySet<string>): void {
  visit(document, {
    Scalar(role, scalar, ancestors) {
      const pair = ancestors.findLast(isPair);
      if (role === 'key' || !isScalar(pair?.key)) return;
      const { value } = scalar;
      if (textKeys.has(String(pair.key.value))) {
        if (typeof value === 'number' || typeof value === 'boolean') scalar.value = scalar.source;
      } else if (typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)) scalar.value = Number(value);
    },
  });
}

/** Where the deepest part of the path that exists begins. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step))
      : undefined;
    node = isSeq(node) && typeof step === 'number' ? node.items[step] : pair?.value;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
  }
  return offset;
}

export function parseYaml(
  text: string,
  file: string,
  textKeys: ReadonlySet<string> = new Set(),
): Source | Refused {
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const notYaml = (line: number, reason: string): Problem =>
    problemAt(file, line, 'yaml', { reason: reason.slice(0, 160).replace(/\.$/, '') });
  try {
    const document = parseDocument(tidy(text), {
      lineCounter,
      prettyErrors: false,
      merge: true,
      logLevel: 'error',
    });
    if (document.errors.length > 0) {
      // One slip upsets the parser for the rest of its line, and often for longer.
      const problems = document.errors.map((error) => notYaml(lineAt(error.pos[0]), error.message));
      return {
        problems: problems
          .filter((problem, index) => problem.line !== problems[index - 1]?.line)
          .slice(0, 10),
      };
    }
    settleTypes(document, textKeys);
    const refuse = (findings: readonly Finding[]): Refused => ({
      problems: findings
        .map(({ path, kind, params }) => problemAt(file, lineAt(offsetOf(document, path)), kind, params))
        .sort((a, b) => a.line - b.line),
    });
    return { data: document.toJS({ maxAliasCount: 5000 }), refuse };
  } catch (error) {
    return { problems: [notYaml(1, error instanceof Error ? error.message : String(error))] };
  }
}
