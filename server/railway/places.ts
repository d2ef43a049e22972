/** Finding things along the line, in lists that run west to east. */
import { at } from '../../shared/lists';

export interface Placed {
  atM: number;
}

/** The index of the first thing east of a place. */
export function firstEastOf(list: readonly Placed[], metres: number): number {
  let low = 0;
  let high = list.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (at(list, middle).atM > metres) high = middle;
    else low = middle + 1;
  }
  return low;
}

const NONE: readonly never[] = [];

/** The indexes of the things passed in going from one place to another, in the order they are met. */
export function passed(list: readonly Placed[], fromM: number, toM: number): readonly number[] {
  const eastM = Math.max(fromM, toM);
  let index = firstEastOf(list, Math.min(fromM, toM));
  if (index === list.length || at(list, index).atM > eastM) return NONE;
  const found: number[] = [];
  for (; index < list.length && at(list, index).atM <= eastM; index++) found.push(index);
  return fromM < toM ? found : found.reverse();
}

export const westToEast = (a: Placed, b: Placed): number => a.atM - b.atM;
