/** Where the office believes a train to be: by its driver's call while that is fresh, and else by its number. */
import { endOf, opposite, signOf, type Line, type Side, type Signal, type Track } from '../../shared/line';
import { at } from '../../shared/lists';
import { driverSeat, type Sheet } from '../../shared/sheet';
import { toMetres, toSeconds } from '../../shared/units';
import type { Berth, DescribedTrain, Office } from '../../shared/views';

/** The lamps can be this late, so a number that moves this soon after a call says nothing newer. */
const LAMPS_LATE_S = 7;

/** The last call, unless the number has moved since or the train has been ordered on. */
export function freshCall(
  { orders, trains }: Pick<Office, 'orders' | 'trains'>,
  train: number,
): DescribedTrain['position'] {
  const { position, trace, status, train: id } = at(trains, train);
  if (!position || status !== 'running') return null;
  const moved = (trace.at(-1)?.[0] ?? 0) > toSeconds(position.tick) + LAMPS_LATE_S;
  const ordered = orders.some(
    ({ to, toward, tick }) => to === driverSeat(id) && toward && tick > position.tick,
  );
  return moved || ordered ? null : position;
}

export interface Whereabouts {
  frontM: number;
  track: Track;
  heading: Side;
}

export function whereabouts({ line, trains }: Sheet, office: Office, train: number): Whereabouts {
  const { heading, from } = at(trains, train);
  const { berth } = at(office.trains, train);
  const track = berth && 'track' in berth ? berth.track : 'main';
  const call = freshCall(office, train);
  if (call) return { frontM: toMetres(call.km), track: call.track ?? track, heading };
  const farM =
    berth && 'section' in berth
      ? at(line.sections, berth.section)[`${opposite(heading)}M`]
      : endOf(line, berth?.station ?? from, heading).startM;
  // Just inside its berth: at the start signal, or clear of the signal by which it came into its section.
  return { frontM: farM + signOf(heading) * (berth && 'section' in berth ? 1 : -1), track, heading };
}

/** The signals that face a train, nearest first. Of each pair of start signals, that of its present track. */
export const signalsFacing = (line: Line, { frontM, track, heading }: Whereabouts): Signal[] =>
  line.signals
    .filter((signal) => signal.heading === heading && signOf(heading) * (signal.atM - frontM) >= 0)
    .filter((signal) => signal.kind !== 'start' || signal.track === track)
    .sort((a, b) => signOf(heading) * (a.atM - b.atM));

export const inSection = (berth: Berth | null, section: number): boolean =>
  berth !== null && 'section' in berth && berth.section === section;

/** Sections that show occupied with no train number in them. */
export const unexplainedSections = ({ lamps, trains }: Pick<Office, 'lamps' | 'trains'>): number[] =>
  lamps.sections.flatMap((lit, section) =>
    lit && !trains.some(({ berth }) => inSection(berth, section)) ? [section] : [],
  );

export function middleOfBerthM(line: Line, berth: Berth): number {
  if ('station' in berth) return at(line.stations, berth.station).middleM;
  const { westM, eastM } = at(line.sections, berth.section);
  return (westM + eastM) / 2;
}
