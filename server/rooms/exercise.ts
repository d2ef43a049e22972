/** One playing of a lesson: its railway, its clock, and which of its seats people are working. */
import type { Summary } from '../../shared/events';
import { at } from '../../shared/lists';
import type { Phase, SeatCard, Speed } from '../../shared/protocol';
import type { Seat, Sheet } from '../../shared/sheet';
import type { Notice } from '../../shared/texts';
import { clamp, TICK_S, toSeconds } from '../../shared/units';
import type { View } from '../../shared/views';
import {
  allFinished,
  createRailway,
  isTimeUp,
  offeredSeats,
  setSeatHeld,
  stepRailway,
  submit,
  summaryOf,
  takeOutput,
  trainStatus,
  viewOf,
  type Railway,
  type Scenario,
} from '../railway';
import { Refusal } from './refusal';

/** After a longer stall (a laptop's lid was shut) the railway goes on from where it was, and does not race. */
const LONGEST_CATCH_UP_MS = 500;

export class Exercise {
  phase: Phase = 'waiting';
  speed: Speed = 1;
  summary: Summary | null = null;
  /** The seats on offer. Kept here so that the class can still be shown if its railway fails. */
  seats: SeatCard[];
  readonly sheet: Sheet;
  private readonly railway: Railway;
  private held = new Set<string>();
  private owedTicks = 0;

  constructor(
    readonly lesson: string,
    scenario: Scenario,
  ) {
    this.sheet = scenario.sheet;
    this.railway = createRailway(scenario);
    this.seats = this.listSeats();
  }

  get clockS(): number {
    return this.sheet.startClockS + toSeconds(this.railway.state.tick);
  }

  start(): void {
    this.refuseIfOver();
    this.phase = 'running';
  }

  pause(): void {
    if (this.phase === 'running') this.phase = 'paused';
  }

  /** Runs as many whole ticks as this much real time is worth. */
  advance(elapsedMs: number): void {
    if (this.phase !== 'running') return;
    // The time is negative when the computer's clock has been set back.
    this.owedTicks += (clamp(elapsedMs, 0, LONGEST_CATCH_UP_MS) / 1000 / TICK_S) * this.speed;
    // Rounding, not flooring: a timer that fires a hair early must not give no tick now and two next time.
    for (; this.owedTicks >= 0.5 && !isTimeUp(this.railway); this.owedTicks--) stepRailway(this.railway);
    takeOutput(this.railway);
    this.seats = this.listSeats();
    if (isTimeUp(this.railway)) {
      this.phase = 'ended';
      this.summary = summaryOf(this.railway);
    } else if (!this.summary && allFinished(this.railway)) {
      this.summary = summaryOf(this.railway);
    }
  }

  /** Returns the railway's refusal, if any. */
  command(seat: string, raw: unknown): Notice | null {
    this.refuseIfOver();
    const refusal = submit(this.railway, seat, raw);
    takeOutput(this.railway);
    this.seats = this.listSeats();
    return refusal;
  }

  /** Gives these seats to people, and all others to the automatic crew. */
  hold(seats: readonly string[]): void {
    if (this.phase === 'failed') return;
    const held = new Set(seats.filter((id) => this.seats.some((seat) => seat.id === id)));
    for (const seat of this.held) if (!held.has(seat)) setSeatHeld(this.railway, seat, false);
    for (const seat of held) if (!this.held.has(seat)) setSeatHeld(this.railway, seat, true);
    this.held = held;
  }

  view(seat: string): View | null {
    return this.phase === 'failed' ? null : viewOf(this.railway, seat);
  }

  private refuseIfOver(): void {
    if (this.phase === 'ended') throw new Refusal('room.time-up');
    if (this.phase === 'failed') throw new Refusal('room.failed');
  }

  private listSeats(): SeatCard[] {
    return offeredSeats(this.railway).map((seat) => this.cardOf(seat));
  }

  private cardOf(seat: Seat): SeatCard {
    const { line, trains, startClockS } = this.sheet;
    const train = seat.role === 'driver' ? trains.find(({ id }) => id === seat.train) : undefined;
    if (train) {
      return {
        ...seat,
        places: [at(line.stations, train.from).name, at(line.stations, train.to).name],
        departClockS: startClockS + train.departS,
        // Only this much of its status: everyone sees the list, and a dispatcher must not learn of a wreck from it.
        finished: trainStatus(this.railway, train.id) === 'finished',
      };
    }
    const crossings = seat.role === 'keeper' ? seat.crossings : [];
    const places = crossings.map((crossing) => at(line.crossings, crossing).name);
    return { ...seat, places, departClockS: null, finished: false };
  }
}
