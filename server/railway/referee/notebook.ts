/** What the referee keeps between ticks. */
import type { RailwayEvent } from '../../../shared/events';
import type { Sheet } from '../../../shared/sheet';

export interface Notebook {
  incidents: number;
  trainTicks: number;
  /** One incident is booked for each spell of a wrong, not one a tick. */
  speeding: boolean[];
  falselyClear: boolean[];
  /** For each crossing, when its lights came on. */
  lightsSinceTick: (number | null)[];
  /** For each field station: its contacts, when each last changed, and when the value now on the wire did. */
  contacts: {
    word: number;
    changedTicks: number[];
    sentTicks: (number | null)[];
    failedTick: number | null;
  }[];
  /** How many indications took each number of ticks. */
  delayCounts: Record<number, number>;
  news: RailwayEvent[];
}

export function createNotebook({ line, trains }: Sheet): Notebook {
  return {
    incidents: 0,
    trainTicks: 0,
    speeding: trains.map(() => false),
    falselyClear: line.sections.map(() => false),
    lightsSinceTick: line.crossings.map(() => null),
    contacts: line.fields.map(({ contacts }) => ({
      word: 0,
      changedTicks: contacts.map(() => 0),
      sentTicks: contacts.map(() => null),
      failedTick: null,
    })),
    delayCounts: {},
    news: [],
  };
}
