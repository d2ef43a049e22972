/** The automatic dispatcher's reading of the panel: where each train is, and what is kept for it. */
import { TRACKS, lieFor, signOf, trackOf } from '../../../../shared/line';
import type { Side, Track } from '../../../../shared/line';
import { at } from '../../../../shared/lists';
import type { BookedTrain, Sheet } from '../../../../shared/sheet';
import type { DescribedTrain, DispatcherView, EndLamps } from '../../../../shared/views';
import type { DispatcherMemory, Leg, TrainNotes } from '../memory';
import { everyTrainCanFinish } from './deadlock';
import { allLegs, followBerth, homeEnd, newLeg, placeIn, startEnd, stationBehind, stretchOf } from './legs';

export interface Movement {
  index: number;
  train: BookedTrain;
  described: DescribedTrain;
  /** Its berth is null from its acceptance until its first lamp lights. */
  notes: TrainNotes;
}

export interface Picture {
  sheet: Sheet;
  view: DispatcherView;
  movements: Movement[];
}

export const endLamps = ({ view }: Picture, end: number): EndLamps => at(view.lamps.ends, end);

export const showsRoute = (lamps: EndLamps, heading: Side, track: Track): boolean =>
  lamps.signal === heading && lamps.points === lieFor(track);

/** The farthest station that a train is in or has authority to, and its track there. */
export function reach({ train, notes: { berth, legs } }: Movement): { station: number; track: Track | null } {
  const last = legs.at(-1);
  if (last) return { station: last.to, track: last.track };
  return berth && 'station' in berth ? berth : { station: train.from, track: null };
}

/** Every train that has a stretch, or has not yet been proved out of it. */
export function usersOf({ movements }: Picture, stretch: number): { movement: Movement; leg: Leg }[] {
  const users = [];
  for (const movement of movements) {
    const leg = allLegs(movement.notes).find((it) => stretchOf(it) === stretch);
    if (leg) users.push({ movement, leg });
  }
  return users;
}

/** The trains that have still to get out of a leg's stretch, coming the other way. */
export const opposers = (picture: Picture, { train }: Movement, leg: Leg): Movement[] =>
  usersOf(picture, stretchOf(leg))
    .filter(
      (user) => user.movement.train.heading !== train.heading && user.movement.notes.legs.includes(user.leg),
    )
    .map((user) => user.movement);

/** Whether the rest of a leg is this train's alone. With no radio, trains follow each other through a stretch. */
export function leads(picture: Picture, movement: Movement, leg: Leg): boolean {
  const { line } = picture.sheet;
  const place = placeIn(line, leg, movement.notes.berth);
  return usersOf(picture, stretchOf(leg)).every((other) => {
    if (other.movement === movement) return true;
    if (other.movement.train.heading !== movement.train.heading) return false;
    const otherPlace = placeIn(line, other.leg, other.movement.notes.berth);
    return otherPlace < place || (otherPlace === place && other.leg.proved < leg.proved);
  });
}

export function holdsTrack({ train, notes }: Movement, station: number, track: Track): boolean {
  const { berth } = notes;
  // A train just accepted could be on either track.
  if (berth === null) return train.from === station;
  if ('station' in berth && berth.station === station && berth.track === track) return true;
  return allLegs(notes).some(
    (leg) =>
      (leg.to === station && leg.track === track) ||
      (leg.from === station && leg.fromTrack === track && leg.proved === 0),
  );
}

const trackIsFree = ({ view, movements }: Picture, station: number, track: Track): boolean =>
  at(view.lamps.tracks, station)[track] === false &&
  !movements.some((movement) => holdsTrack(movement, station, track));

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

/** A train found on its way needs a track. */
function findTracks(picture: Picture, movement: Movement): void {
  const { heading } = movement.train;
  for (const leg of movement.notes.legs) {
    if (leg.track !== null) continue;
    if (
      leg.unauthorised &&
      (opposers(picture, movement, leg).length > 0 || !staysSafe(picture, movement.index, leg.to))
    )
      return;
    const { points, signal, pointsSection } = endLamps(picture, homeEnd(leg.to, heading));
    const free = freeTracks(picture, leg.to, heading);
    const set = points && trackOf(points);
    // Points that lead to a free track are left alone: the train may already be in radio range.
    leg.track =
      set && (signal === heading || pointsSection === true || free.includes(set)) ? set : (free[0] ?? null);
  }
}

/** On relieving a person: what their signals and lamps show is taken for their authorities. */
function takeOver(picture: Picture, movement: Movement): void {
  const { line } = picture.sheet;
  const { train, notes } = movement;
  const { heading } = train;
  if (!notes.berth) return;
  for (const leg of notes.legs)
    leg.unauthorised = endLamps(picture, startEnd(leg.from, heading)).outbound === false;
  findTracks(picture, movement);

  const { station, track } = reach(movement);
  const onward = newLeg(station, heading, track, null);
  const signalled =
    track !== null && showsRoute(endLamps(picture, startEnd(station, heading)), heading, track);
  if (signalled && line.stations[onward.to] && opposers(picture, movement, onward).length === 0)
    notes.legs.push(onward);

  // A lamp lit behind the train, with no number on it, may be its own rear part.
  const last = stationBehind(line, notes.berth, heading);
  if (last === train.from || !line.stations[last - signOf(heading)]) return;
  const run = newLeg(
    last - signOf(heading),
    heading,
    null,
    'station' in notes.berth ? notes.berth.track : null,
  );
  const lit = at(line.stretches, stretchOf(run)).sections.some(
    (it) => picture.view.lamps.sections[it] === true,
  );
  if (lit && usersOf(picture, stretchOf(run)).length === 0) notes.behind = [run];
}

export function readPanel(sheet: Sheet, view: DispatcherView, memory: DispatcherMemory): Picture {
  const movements: Movement[] = [];
  view.trains.forEach((described, index) => {
    if (described.status !== 'running') return;
    const [train, notes] = [at(sheet.trains, index), at(memory.trains, index)];
    if (described.berth && !notes.settingBack) followBerth(sheet.line, train.heading, notes, described.berth);
    movements.push({ index, train, described, notes });
  });
  const picture = { sheet, view, movements };
  if (memory.tookOverTick !== null) for (const movement of movements) takeOver(picture, movement);
  for (const movement of movements) findTracks(picture, movement);
  return picture;
}
