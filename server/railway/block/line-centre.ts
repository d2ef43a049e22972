/** The line centre follows each train by its codes, from the readers' reports alone. */
import type { Line } from '../../../shared/line';
import { at } from '../../../shared/lists';

/**
 * A place is a station or a section, counted together from the west:
 * the first station is 0, the sections of the first stretch follow, then the second station.
 */
export function placeOfStation(line: Line, station: number): number {
  return station + (line.stretches[station]?.sections[0] ?? line.sections.length);
}

export const placeOfSection = (line: Line, section: number): number =>
  section + at(line.sections, section).stretch + 1;

export function whatIsAt(line: Line, place: number): { station: number } | { section: number } {
  let station = 0;
  while (station + 1 < line.stations.length && placeOfStation(line, station + 1) <= place) station++;
  return place === placeOfStation(line, station) ? { station } : { section: place - station - 1 };
}

export interface FollowedTrain {
  codes: number[];
  /** 1 for a train booked east, and -1 for west. */
  step: number;
  /** Null until it signs on. */
  place: number | null;
  lastRead: { westPlace: number; code: number; heardBoth: boolean } | null;
  /** It has gone on from a reader that heard only one of its codes. */
  codesMissing: boolean;
  signedOff: boolean;
}

/** In timetable order. */
export type LineCentre = FollowedTrain[];

export const followTrain = (codes: readonly number[], step: number): FollowedTrain => ({
  codes: [...codes],
  step,
  place: null,
  lastRead: null,
  codesMissing: false,
  signedOff: false,
});

/** On appearing, and whenever the dispatcher moves its number by hand. */
export function signOn(centre: LineCentre, train: number, place: number): void {
  Object.assign(at(centre, train), { place, lastRead: null });
}

export function signOff(centre: LineCentre, train: number): void {
  at(centre, train).signedOff = true;
}

/** A train may have passed one dead reader unheard. A code heard any farther off is not taken for it. */
const FARTHEST_PLACES = 1.5;

/** A reader on the boundary between `westPlace` and the next place east has read a code. */
export function reportRead(centre: LineCentre, westPlace: number, code: number): void {
  const train = centre.find((known) => !known.signedOff && known.codes.includes(code));
  if (!train || train.place === null || Math.abs(westPlace + 0.5 - train.place) > FARTHEST_PLACES) return;
  const { lastRead } = train;
  const sameReader = lastRead?.westPlace === westPlace;
  // The train's other code at the same reader is its far end following on. The same code again is a reversal.
  const followingOn = sameReader && lastRead.code !== code;
  const eastward = lastRead === null ? train.step > 0 : train.place <= westPlace;
  if (!followingOn) train.place = eastward ? westPlace + 1 : westPlace;
  if (followingOn || (lastRead && !sameReader)) train.codesMissing = !followingOn && !lastRead.heardBoth;
  train.lastRead = { westPlace, code, heardBoth: followingOn };
}
