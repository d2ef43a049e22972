/** A crossing's relays. All they know is three voltages, the gates' own contact, and the keeper's switches. */
import type { CrossingRelay } from '../../../shared/events';
import { SIDES, opposite } from '../../../shared/line';
import type { Side } from '../../../shared/line';
import { toTicks } from '../../../shared/units';
import { RELAY_DROP_LEVEL, RELAY_PICK_UP_LEVEL } from '../../../shared/views';

export const RELAYS = ['west', 'island', 'east'] as const;
const PICK_UP_TICKS = toTicks(2);
/** The lights run alone first, so that nobody is caught under a gate. The rule asks for at least 3 s. */
const GATE_DELAY_TICKS = toTicks(4);
/** Longer than any train that keeps moving holds a crossing. */
const ALARM_TICKS = toTicks(240);

export interface RelayCase {
  up: Record<CrossingRelay, boolean>;
  /** How long each dropped relay has had enough voltage to pick up. */
  risingTicks: Record<CrossingRelay, number>;
  /** The approach whose relay dropped first, which chooses the stick. */
  comingFrom: Side | null;
  /** How long the chosen stick has masked the far approach; null until the island drops. */
  maskTicks: number | null;
  /** Stick relays stuck up, by the side that they mask. */
  stuck: Record<Side, boolean>;
  lights: boolean;
  lightsTicks: number;
  lowerGates: boolean;
  downByHand: boolean;
  cutOut: boolean;
}

export function createRelayCase(): RelayCase {
  return {
    up: { west: true, island: true, east: true },
    risingTicks: { west: 0, island: 0, east: 0 },
    comingFrom: null,
    maskTicks: null,
    stuck: { west: false, east: false },
    lights: false,
    lightsTicks: 0,
    lowerGates: false,
    downByHand: false,
    cutOut: false,
  };
}

export const isMasked = (relays: RelayCase, side: Side): boolean =>
  relays.stuck[side] || (relays.maskTicks !== null && relays.comingFrom === opposite(side));

export const alarmRaised = (relays: RelayCase): boolean => relays.cutOut || relays.lightsTicks > ALARM_TICKS;

export function dropStick(relays: RelayCase): void {
  relays.comingFrom = null;
  relays.maskTicks = null;
}

/** Returns true if the relay moved. */
function followLevel(relays: RelayCase, relay: CrossingRelay, level: number): boolean {
  if (relays.up[relay]) {
    if (level >= RELAY_DROP_LEVEL) return false;
  } else {
    relays.risingTicks[relay] = level > RELAY_PICK_UP_LEVEL ? relays.risingTicks[relay] + 1 : 0;
    if (relays.risingTicks[relay] <= PICK_UP_TICKS) return false;
  }
  relays.up[relay] = !relays.up[relay];
  relays.risingTicks[relay] = 0;
  return true;
}

function workSticks(relays: RelayCase, moved: readonly CrossingRelay[], maskLimitTicks: number): void {
  const { up, comingFrom } = relays;
  if (comingFrom === null) {
    // Two approaches that are down together choose neither stick, so neither is masked.
    relays.comingFrom = SIDES.find((side) => !up[side] && up[opposite(side)]) ?? null;
  } else if (relays.maskTicks === null) {
    if (!up.island) relays.maskTicks = 0;
    else if (up[comingFrom]) dropStick(relays);
  } else {
    const far = opposite(comingFrom);
    const farPickedUp = moved.includes(far) && up[far];
    if (farPickedUp || ++relays.maskTicks >= maskLimitTicks) dropStick(relays);
  }
}

/** One tick. Returns the track relays that moved. */
export function stepRelayCase(
  relays: RelayCase,
  levels: Record<CrossingRelay, number>,
  gatesUp: boolean,
  maskLimitTicks: number,
): CrossingRelay[] {
  const moved = RELAYS.filter((relay) => followLevel(relays, relay, levels[relay]));
  workSticks(relays, moved, maskLimitTicks);

  const { up } = relays;
  const detected =
    !up.island || (!up.west && !isMasked(relays, 'west')) || (!up.east && !isMasked(relays, 'east'));
  const wanted = relays.downByHand || (detected && !relays.cutOut);
  relays.lightsTicks = relays.lights ? relays.lightsTicks + 1 : 0;
  relays.lights = wanted || !gatesUp;
  relays.lowerGates = wanted && relays.lightsTicks >= GATE_DELAY_TICKS;
  return moved;
}
