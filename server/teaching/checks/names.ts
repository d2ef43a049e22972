import { nameKey } from '../../../shared/lists';
import type { Finding, Path } from '../problems';

export function namesUsedTwice(named: readonly { name: string; path: Path }[]): Finding[] {
  const seen = new Set<string>();
  return named.flatMap(({ name, path }): Finding[] => {
    if (seen.has(nameKey(name))) return [{ path, kind: 'name-twice', params: { name } }];
    seen.add(nameKey(name));
    return [];
  });
}
