/** What the two kinds of railtoolkit file have in common. */
import { z } from 'zod';
import { explainIssues, isRecord } from '../checks/shape';
import type { Finding } from '../problems';
import { parseYaml, readText } from '../yaml-source';
import type { Refused } from '../yaml-source';

const VERSION = '2022.05';
const TEXT_KEYS = new Set(['schema_version', 'id', 'name', 'formation']);

/** `make` turns data of the right shape into what the file stands for, or says why it cannot. */
export function readRailtoolkit<Data, Made>(
  path: string,
  kind: 'rolling-stock' | 'running-path',
  body: z.ZodType<Data>,
  make: (data: Data) => { made: Made } | Finding[],
): { made: Made } | Refused {
  const read = readText(path);
  const source = 'problems' in read ? read : parseYaml(read.text, path, TEXT_KEYS);
  if ('problems' in source) return source;
  const { data, refuse } = source;
  const schema = `https://railtoolkit.org/schema/${kind}.json`;
  if (!isRecord(data) || data.schema !== schema)
    return refuse([{ path: ['schema'], kind: 'not-railtoolkit', params: { kind, schema } }]);
  if (data.schema_version !== VERSION)
    return refuse([{ path: ['schema_version'], kind: 'railtoolkit-version', params: { version: VERSION } }]);

  const parsed = z.safeParse(body, data);
  const result = parsed.success ? make(parsed.data) : explainIssues(body, data, parsed.error.issues);
  return Array.isArray(result) ? refuse(result) : result;
}

/** For a table whose first column must rise. */
export function outOfOrder(rows: readonly (readonly number[])[], path: Finding['path']): Finding[] {
  const row = rows.findIndex((cells, index) => (cells[0] ?? 0) <= (rows[index - 1]?.[0] ?? -Infinity));
  return row < 0
    ? []
    : [{ path: [...path, row], kind: 'rows-out-of-order', params: { key: path.at(-1) ?? '', row: row + 1 } }];
}
