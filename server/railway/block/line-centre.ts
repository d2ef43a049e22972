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

export function whatIsAt(line: Line, place: number): { station: number } | { section: number } {
  let station = 0;
  while (station + 1 < line.stations.length && placeOfStation(line, station + 1) <= place) station++;
  return place === placeOfStation(line, station) ? { station } : { section: place - station - 1 };
}

export interface FollowedTrain {
  codes: number[];
  /** Null until it signs on. */
  place: number | null;
  lastRead: { westPlace: number; code: number } | null;
  signedOff: boolean;
}

/** In timetable order. */
export type LineCentre = FollowedTrain[];

export const createLineCentre = (codes: readonly (readonly number[])[]): LineCentre =>
  codes.map((pair) => ({ codes: [...pair], place: null, lastRead: null, signedOff: false }));

export function signOn(centre: LineCentre, train: number, place: number): void {
  at(centre, train).place = place;
}

export function signOff(centre: LineCentre, train: number): void {
  at(centre, train).signedOff = true;
}

/** A reader on the boundary between `westPlace` and the next place east has read a code. */
export function reportRead(centre: LineCentre, westPlace: number, code: number): void {
  const train = centre.find(
    (known) => known.place !== null && !known.signedOff && known.codes.includes(code),
  );
  if (!train || train.place === null) return;
  // The train's other code at the same reader is its far end following on. The same code again is a reversal.
  const followingOn = train.lastRead?.westPlace === westPlace && train.lastRead.code !== code;
  if (!followingOn) train.place = train.place <= westPlace ? westPlace + 1 : westPlace;
  train.lastRead = { westPlace, code };
}
