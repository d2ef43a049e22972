/** One stretch of the responder block. All it ever learns is that a reader read a code. */
import type { Side } from '../../../shared/line';
import { at } from '../../../shared/lists';

interface ReaderMemory {
  code: number | null;
  /** The stored code is the one that cleared the section behind. */
  clearedBehind: boolean;
}

interface BlockSection {
  occupied: boolean;
  /** A train rolled back into it. The comparator cannot clear it until another train has entered. */
  rolledBack: boolean;
}

/** Both lists run west to east: section n lies between boundaries n and n + 1. */
export interface StretchBlock {
  direction: Side | null;
  memories: ReaderMemory[];
  sections: BlockSection[];
}

const freshMemories = (count: number): ReaderMemory[] =>
  Array.from({ length: count }, () => ({ code: null, clearedBehind: false }));

export function createBlock(sectionCount: number): StretchBlock {
  return {
    direction: null,
    memories: freshMemories(sectionCount + 1),
    sections: Array.from({ length: sectionCount }, () => ({ occupied: false, rolledBack: false })),
  };
}

export const isEmpty = (block: StretchBlock): boolean => block.sections.every((section) => !section.occupied);

export function setDirection(block: StretchBlock, direction: Side): void {
  if (block.direction === direction) return;
  block.direction = direction;
  block.memories = freshMemories(block.memories.length);
}

/** Only the chain for the set direction is switched in. Before any is set, every reader is. */
export const listensTo = (block: StretchBlock, chain: Side | null): boolean =>
  chain === null || block.direction === null || chain === block.direction;

export function readCode(block: StretchBlock, boundary: number, code: number): void {
  const [west, east] = [block.sections[boundary - 1], block.sections[boundary]];
  if (block.direction === null) {
    // With no direction set, no movement fits.
    for (const section of [west, east]) if (section) section.occupied = true;
    return;
  }

  const eastward = block.direction === 'east';
  const [behind, ahead] = eastward ? [west, east] : [east, west];
  const memory = at(block.memories, boundary);
  const sameCode = memory.code === code;
  const rollingBack = sameCode && memory.clearedBehind;
  memory.code = code;
  memory.clearedBehind = false;

  if (ahead) {
    ahead.occupied = true;
    // A new code entering is the permissive train, whose tail may now prove the section.
    if (!sameCode) ahead.rolledBack = false;
  }
  if (!behind) return;

  if (rollingBack) {
    behind.occupied = true;
    behind.rolledBack = true;
  } else if (!behind.occupied) {
    // Nothing can come out of an empty section, so this is going in against the traffic.
    behind.occupied = true;
  } else if (!behind.rolledBack && at(block.memories, boundary + (eastward ? -1 : 1)).code === code) {
    behind.occupied = false;
    memory.clearedBehind = true;
  }
}

/** The dispatcher's reset. Nothing checks it. */
export function resetSection(block: StretchBlock, index: number): void {
  Object.assign(at(block.sections, index), { occupied: false, rolledBack: false });
}
