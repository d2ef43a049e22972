/** The automatic dispatcher's reading of the panel: where each train is, and what is kept for it. */
import { TRACKS, endIndex, lieFor, opposite, signOf, trackOf } from '../../../shared/line';
import type { Side, Track } from '../../../shared/line';
import { at } from '../../../shared/lists';
import type { BookedTrain, Sheet } from '../../../shared/sheet';
import type { Berth, DispatcherView, EndLamps } from '../../../shared/views';
import { everyTrainCanFinish } from './deadlock';
import type { DispatcherMemory, Leg } from './memory';

export interface Movement {
  index: number;
  train: BookedTrain;
  /** Null from its acceptance until its first lamp lights. */
  berth: Berth | null;
  legs: Leg[];
}

export interface Picture {
  sheet: Sheet;
  view: DispatcherView;
  movements: Movement[];
}

export const stretchOf = ({ from, to }: Pick<Leg, 'from' | 'to'>): number => Math.min(from, to);
export const startEnd = (station: number, heading: Side): number => endIndex(station, heading);
export const homeEnd = (station: number, heading: Side): number => endIndex(station, opposite(heading));
export const endLamps = ({ view }: Picture, end: number): EndLamps => at(view.lamps.ends, end);

export const showsRoute = (lamps: EndLamps, heading: Side, track: Track): boolean =>
  lamps.signal === heading && lamps.points === lieFor(track);

export const newLeg = (from: number, heading: Side, track: Track | null): Leg => {
  return { from, to: from + signOf(heading), track, homeTick: null, startTick: null };
};

/** The farthest station that a train is in or has authority to, and its track there. */
export function reach({ train, berth, legs }: Movement): { station: number; track: Track | null } {
  const last = legs.at(-1);
  if (last) return { station: last.to, track: last.track };
  return berth && 'station' in berth ? berth : { station: train.from, track: null };
}

export function trackIsFree(picture: Picture, station: number, track: Track): boolean {
  if (at(picture.view.lamps.tracks, station)[track] !== false) return false;
  return !picture.movements.some(({ train, berth, legs }) => {
    // A train just accepted could be on either track.
    if (berth === null) return train.from === station;
    if ('station' in berth && berth.station === station && berth.track === track) return true;
    return legs.some((leg) => leg.to === station && leg.track === track);
  });
}

/** Free tracks, leaving out any that a home signal reserves, unless for a train going this way. */
export function freeTracks(picture: Picture, station: number, enteringToward: Side | null): Track[] {
  const reserved = (track: Track, heading: Side): boolean => {
    const lamps = endLamps(picture, homeEnd(station, heading));
    return (
      heading !== enteringToward &&
      lamps.points === lieFor(track) &&
      (lamps.signal === heading || lamps.timeLocking === true)
    );
  };
  return TRACKS.filter(
    (track) => trackIsFree(picture, station, track) && !reserved(track, 'east') && !reserved(track, 'west'),
  );
}

/** Whether every train could still finish with this one moved to, or accepted at, a station. */
export function staysSafe({ sheet, movements }: Picture, index: number, station: number): boolean {
  const placings = movements
    .filter((other) => other.index !== index)
    .map((other) => ({ station: reach(other).station, destination: other.train.to }));
  placings.push({ station, destination: at(sheet.trains, index).to });
  return everyTrainCanFinish(sheet.line.stations.length, placings);
}

/** Drops the legs that a train has run, and takes up one that it is running without our doing. */
function legsStillAhead({ line }: Sheet, { heading }: BookedTrain, berth: Berth | null, legs: Leg[]): Leg[] {
  if (berth === null) return legs;
  const from =
    'station' in berth
      ? berth.station
      : at(line.sections, berth.section).stretch + (heading === 'east' ? 0 : 1);
  const first = legs.findIndex((leg) => leg.from === from);
  if (first >= 0) return legs.slice(first);
  return 'station' in berth ? [] : [newLeg(from, heading, null)];
}

/** A start signal that someone else cleared commits its train, and a train on its way needs a track. */
function takeUpRoutes(picture: Picture, movement: Movement): void {
  const { heading, to } = movement.train;
  const { station, track } = reach(movement);
  if (station !== to && track && showsRoute(endLamps(picture, startEnd(station, heading)), heading, track)) {
    const leg = newLeg(station, heading, null);
    const stretchTaken = picture.movements.some(({ legs }) =>
      legs.some((other) => stretchOf(other) === stretchOf(leg)),
    );
    if (!stretchTaken && picture.sheet.line.stations[leg.to]) movement.legs.push(leg);
  }
  for (const leg of movement.legs) {
    if (leg.track !== null) continue;
    const { points, signal, pointsSection } = endLamps(picture, homeEnd(leg.to, heading));
    const free = freeTracks(picture, leg.to, heading);
    const set = points && trackOf(points);
    // Points that lead to a free track are left alone: the train may already be in radio range.
    leg.track =
      set && (signal === heading || pointsSection === true || free.includes(set)) ? set : (free[0] ?? null);
  }
}

export function readPanel(sheet: Sheet, view: DispatcherView, memory: DispatcherMemory): Picture {
  const movements: Movement[] = [];
  view.trains.forEach(({ status, berth }, index) => {
    const train = at(sheet.trains, index);
    const legs = status === 'running' ? legsStillAhead(sheet, train, berth, at(memory.legs, index)) : [];
    memory.legs[index] = legs;
    if (status === 'running') movements.push({ index, train, berth, legs });
  });
  const picture = { sheet, view, movements };
  for (const movement of movements) takeUpRoutes(picture, movement);
  return picture;
}
