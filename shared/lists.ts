/** The item at an index that the line's own tables supplied, where a miss is a bug and not bad input. */
export function at<T>(list: readonly T[], index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`No item ${index} in a list of ${list.length}`);
  return item;
}

/** Names match in any letter case, and however their accents were composed. */
export const nameKey = (name: string): string => name.trim().normalize('NFC').toLowerCase();

export function indexOfName(list: readonly { name: string }[], name: string): number {
  const key = nameKey(name);
  return list.findIndex((item) => nameKey(item.name) === key);
}
