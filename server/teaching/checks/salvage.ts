/** Sets aside the parts of a lesson that have the wrong shape, so that the rest can still be checked in the same go. */
import { lessonSchema } from '../../../shared/lesson';
import type { WrittenLesson } from '../../../shared/lesson';
import { nameKey } from '../../../shared/lists';
import type { Finding, Path } from '../problems';
import { isRecord, valueAt } from './shape';

export interface Salvaged {
  lesson: WrittenLesson;
  /** Gives a finding about what is left its place in the whole, or drops one that only follows from a part set aside. */
  restore: (finding: Finding) => Finding[];
}

/** The lesson less every bad key and list item; null if its stations or its frame are at fault. */
export function salvage(data: unknown, findings: readonly Finding[]): Salvaged | null {
  const copy: unknown = structuredClone(data);
  const badItems = new Map<string, { list: Path; places: Set<number> }>();
  for (const { path, kind } of findings) {
    const depth = path.findIndex((step) => typeof step === 'number');
    if (kind === 'unknown-key' || depth < 0) {
      const parent = valueAt(copy, path.slice(0, -1));
      if (isRecord(parent)) Reflect.deleteProperty(parent, path.at(-1) ?? '');
      continue;
    }
    const list = path.slice(0, depth);
    if (list.includes('stations')) return null;
    const bad = badItems.get(String(list)) ?? { list, places: new Set() };
    badItems.set(String(list), bad);
    bad.places.add(Number(path[depth]));
  }

  const keptPlaces = new Map<string, number[]>();
  const lostNames = new Set<string>();
  for (const { list, places } of badItems.values()) {
    const items = valueAt(copy, list);
    if (!Array.isArray(items)) return null;
    keptPlaces.set(
      String(list),
      [...items.keys()].filter((place) => !places.has(place)),
    );
    for (const place of [...places].sort((a, b) => b - a)) {
      const name = valueAt(items, [place, 'name']) ?? valueAt(items, [place, 'id']);
      if (typeof name === 'string') lostNames.add(nameKey(name));
      items.splice(place, 1);
    }
  }

  const parsed = lessonSchema.safeParse(copy);
  if (!parsed.success) return null;
  const restore = (finding: Finding): Finding[] => {
    if (/^(unknown-|none-to-name)/.test(finding.kind) && lostNames.has(nameKey(String(finding.params?.name))))
      return [];
    const path = finding.path.map((step, depth) =>
      typeof step === 'number'
        ? (keptPlaces.get(String(finding.path.slice(0, depth)))?.[step] ?? step)
        : step,
    );
    return [{ ...finding, path }];
  };
  return { lesson: parsed.data, restore };
}
