/**
 * Plain JSON cut into small texts by path, so that only those which change need travel.
 * A short value is one part: its JSON. A long array or object is an index (`#` and its length or its keys),
 * with a part for each item under it: `view/lamps/ends/3`.
 */
import { FEED_ROOTS, type DecodedState, type Feed } from './protocol';

/** A changed part costs about four bytes more than its text, so smaller ones would save little. */
const LONGEST_UNCUT = 60;
const INDEX_MARK = '#';

/** A value as it was last cut. It is never changed, so any number of connections can share it. */
export interface Cut {
  json: string;
  text: string;
  items: ReadonlyMap<string, Cut>;
}

const NO_ITEMS: ReadonlyMap<string, Cut> = new Map();

/** @colyseus/schema 3.0 writes the length of a string of this many bytes as 0. */
export const UNSENDABLE_BYTES = 255;

function pathTo(parent: string, key: string): string {
  const path = `${parent}/${encodeURIComponent(key)}`;
  // No encoded key ends in a bare %, so the longer path is nobody else's.
  return path.length === UNSENDABLE_BYTES ? `${path}%` : path;
}

/** Whatever has not changed since `previous` is returned as the same object. */
export function cut(value: unknown, previous?: Cut): Cut {
  const json = JSON.stringify(value ?? null);
  if (previous?.json === json) return previous;
  if (json.length <= LONGEST_UNCUT || typeof value !== 'object' || value === null) {
    return { json, text: json, items: NO_ITEMS };
  }
  const isList = Array.isArray(value);
  const items = new Map<string, Cut>();
  for (const [key, item] of Object.entries(value)) {
    if (isList || item !== undefined) items.set(key, cut(item, previous?.items.get(key)));
  }
  return { json, text: INDEX_MARK + JSON.stringify(isList ? items.size : [...items.keys()]), items };
}

export interface PartStore {
  set(path: string, text: string): unknown;
  delete(path: string): unknown;
}

/** Makes a store that holds `before` hold `after`, touching only what differs. */
export function writeParts(store: PartStore, path: string, before?: Cut, after?: Cut): void {
  if (before === after) return;
  if (!after) store.delete(path);
  else if (after.text !== before?.text) store.set(path, after.text);
  for (const [key, item] of after?.items ?? NO_ITEMS) {
    const old = before?.items.get(key);
    if (old !== item) writeParts(store, pathTo(path, key), old, item);
  }
  for (const [key, old] of before?.items ?? NO_ITEMS) {
    if (!after?.items.has(key)) writeParts(store, pathTo(path, key), old);
  }
}

export interface Joined {
  path: string;
  text: string;
  value: unknown;
  items: ReadonlyMap<string, Joined>;
}

function keysOf(index: number | string[]): string[] {
  return typeof index === 'number' ? Array.from({ length: index }, (_, item) => String(item)) : index;
}

/** Puts the parts together again. Values that have not changed since `previous` keep their identity. */
export function joinParts(parts: ReadonlyMap<string, string>, path: string, previous?: Joined): Joined {
  const text = parts.get(path);
  if (text === undefined) throw new RangeError(`No part at ${path}`);
  const same = previous?.text === text ? previous : undefined;
  if (!text.startsWith(INDEX_MARK)) return same ?? { path, text, value: JSON.parse(text), items: new Map() };

  const index = JSON.parse(text.slice(INDEX_MARK.length)) as number | string[];
  const items = new Map<string, Joined>();
  let changed = false;
  for (const key of keysOf(index)) {
    const old = previous?.items.get(key);
    const item = joinParts(parts, old?.path ?? pathTo(path, key), old);
    changed ||= item !== old;
    items.set(key, item);
  }
  if (same && !changed) return same;
  const entries = [...items].map(([key, item]) => [key, item.value] as const);
  const value = typeof index === 'number' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  return { path, text, value, items };
}

/** Reads one connection's feed out of the decoded state, again after each patch. */
export class FeedReader {
  private readonly roots = new Map<string, Joined>();
  private feed: Feed | null = null;

  /** Null until the first feed has come, and the same object for as long as nothing changes. */
  read(state: DecodedState, sessionId: string): Feed | null {
    const parts = state.feeds?.get(sessionId)?.parts;
    if (!parts || !FEED_ROOTS.every((root) => parts.has(root))) return null;
    let changed = false;
    for (const root of FEED_ROOTS) {
      const old = this.roots.get(root);
      const joined = joinParts(parts, root, old);
      changed ||= joined !== old;
      this.roots.set(root, joined);
    }
    if (changed) {
      const values = [...this.roots].map(([root, joined]) => [root, joined.value]);
      this.feed = Object.fromEntries(values) as Feed;
    }
    return this.feed;
  }
}
