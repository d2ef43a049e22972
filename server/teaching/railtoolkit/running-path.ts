import { z } from 'zod';
import { at } from '../../../shared/lists';
import type { PathRow } from '../../railway/running-time';
import type { Refused } from '../yaml-source';
import { outOfOrder, readRailtoolkit } from './read';

const rowSchema = z.tuple([
  z.number().min(-2e7).max(2e7),
  z.number().min(1).max(1000),
  z.number().min(-1000).max(1000),
]);
const fileSchema = z.object({
  paths: z.array(z.object({ characteristic_sections: z.array(rowSchema).min(2) })).min(1),
});

/** The file's first path. */
export function readRunningPath(path: string): { made: PathRow[] } | Refused {
  return readRailtoolkit(path, 'running-path', fileSchema, ({ paths }) => {
    const rows = at(paths, 0).characteristic_sections;
    const findings = outOfOrder(rows, ['paths', 0, 'characteristic_sections']);
    if (findings.length > 0) return findings;
    return { made: rows.map(([atM, limitKmh, risePermille]) => ({ atM, limitKmh, risePermille })) };
  });
}
