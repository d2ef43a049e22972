/** The event log. Its names and fields are a public interface: add to them, never change them. */
import type { TelegramKind } from './cab';
import type { Fault } from './faults';
import type { PointsLie, Side, Track } from './line';
import type { Said } from './rules';
import type { CabBrake } from './views';

export type IncidentKind =
  | 'collision'
  | 'road-collision'
  | 'derailment'
  | 'points-run-through'
  | 'signal-passed'
  | 'overspeed'
  | 'short-warning'
  | 'false-clear';

export type CrossingRelay = 'west' | 'island' | 'east';

export interface Summary {
  type: 'summary';
  trains: number;
  finished: number;
  incidents: number;
  train_seconds: number;
  indication_delay_s: { p50: number; p95: number; max: number };
}

export type Happening =
  | { type: 'train.accepted'; train: string; station: string; track: Track }
  | {
      type: 'train.departed' | 'train.arrived' | 'train.passed' | 'train.finished';
      train: string;
      station: string;
    }
  | { type: 'train.stopped'; train: string; km: number }
  | { type: 'block.occupied' | 'block.cleared' | 'block.reset'; from_km: number; to_km: number }
  | { type: 'train.coupled' | 'train.uncoupled'; train: string; other: string }
  | { type: 'train.rejoined' | 'train.withdrawn'; train: string }
  | { type: 'points.wound'; train: string; points: string; position: PointsLie }
  | { type: 'crossing.towed'; crossing: string }
  | { type: 'magnet.braked'; train: string }
  | { type: 'crossing.relay'; crossing: string; relay: CrossingRelay; up: boolean }
  | { type: 'crossing.warning'; crossing: string; on: boolean }
  | { type: 'crossing.reached'; crossing: string; train: string; warning_s: number }
  | { type: 'radio.braked' | 'radio.released'; train: string }
  | { type: 'radio.isolated'; train: string; on: boolean }
  | { type: 'cab.started'; telegram: TelegramKind; bits: number; calls_per_s: number }
  | { type: 'cab.intervened'; train: string; cause: CabBrake }
  | { type: 'cab.released' | 'cab.alarm' | 'cab.overridden'; train: string }
  | { type: 'code.indicated'; station: string; end: Side; delay_s: number }
  | ({ type: 'fault.started' | 'fault.ended' } & Fault)
  | { type: 'incident'; kind: IncidentKind; trains: string[]; km: number }
  | Said
  | Summary;

/** `t` is seconds since the start. */
export type RailwayEvent = { t: number } & Happening;
