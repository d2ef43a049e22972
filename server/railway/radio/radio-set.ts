/** A locomotive's anti-collision set. It knows its wheel, the ramps it strikes, and whether it heard anything. */
import { toTicks } from '../../../shared/units';
import type { RadioPanel } from '../../../shared/views';
import { draw } from '../random';
import type { RandomStream } from '../random';
import { isListening } from './cam';
import type { Cam } from './cam';

const SCREW_TICKS = toTicks(5);

export interface RadioSet {
  cam: Cam;
  rampSwitchOn: boolean;
  isolated: boolean;
  latched: boolean;
  screwTicks: number;
  /** Faults. */
  receiverDead: boolean;
  transmitterDead: boolean;
  missesNextRamp: boolean;
}

/** Cams exactly in step would never hear each other, so each wheel has its own size and starting angle. */
export function createRadioSet(stream: RandomStream): RadioSet {
  const cam = {
    wheelCircumferenceM: Math.PI * (0.9 + 0.2 * draw(stream)),
    angle: draw(stream),
    turned: 0,
    restsClosed: false,
  };
  return {
    cam,
    rampSwitchOn: false,
    isolated: false,
    latched: false,
    screwTicks: 0,
    receiverDead: false,
    transmitterDead: false,
    missesNextRamp: false,
  };
}

/** The screw cuts the set's own power at the end of its travel, so a braked train is silent. */
export const isPowered = (set: RadioSet): boolean =>
  set.rampSwitchOn && !set.isolated && set.screwTicks < SCREW_TICKS;

export const screwTravel = (set: RadioSet): number => set.screwTicks / SCREW_TICKS;

export function throwRampSwitch(set: RadioSet): void {
  set.rampSwitchOn = !set.rampSwitchOn;
}

export function strikeRamp(set: RadioSet): void {
  if (!set.missesNextRamp) throwRampSwitch(set);
  set.missesNextRamp = false;
}

/** One tick. Returns true as the relay latches. Once latched, only the release trigger stops the motor. */
export function stepRadioSet(set: RadioSet, signalWhileListening: boolean): boolean {
  if (set.latched) {
    set.screwTicks = Math.min(SCREW_TICKS, set.screwTicks + 1);
    return false;
  }
  set.latched = signalWhileListening && isPowered(set) && !set.receiverDead;
  return set.latched;
}

export function release(set: RadioSet): void {
  set.latched = false;
  set.screwTicks = 0;
}

export function radioPanel(set: RadioSet, standing: boolean): RadioPanel {
  const { rampSwitchOn, isolated, latched } = set;
  // In the tick that it stops, the wheel has still turned. The lamps show where the cam has come to rest.
  const half = (standing ? set.cam.restsClosed : isListening(set.cam)) ? 'listening' : 'sending';
  const working = (half === 'listening' ? set.receiverDead : set.transmitterDead) ? 'dark' : half;
  return { rampSwitchOn, isolated, latched, cam: isPowered(set) ? working : 'off', screw: screwTravel(set) };
}
