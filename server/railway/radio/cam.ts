/** The cam on a wheel that switches a radio set from sending to listening once per turn. */
const LISTENING_SHARE = 0.1;

export interface Cam {
  wheelCircumferenceM: number;
  /** In turns, 0 to 1, at the end of the last tick. The set listens in the first tenth. */
  angle: number;
  /** Turns made during the last tick. */
  turned: number;
  /** A fault: at a stand it rests on the listening contact. */
  restsClosed: boolean;
}

export function turnCam(cam: Cam, distanceM: number): void {
  cam.turned = Math.abs(distanceM) / cam.wheelCircumferenceM;
  cam.angle = (cam.angle + cam.turned) % 1;
}

export const isListening = (cam: Cam): boolean =>
  cam.turned > 0 ? cam.angle < LISTENING_SHARE : cam.restsClosed;

/** From and to, as fractions of the last tick. */
export type Interval = [number, number];

/** When the set listened during the last tick. It sent for the rest, and a standing train sends throughout. */
export function listeningIntervals({ angle, turned, restsClosed }: Cam): Interval[] {
  const intervals: Interval[] = [];
  if (turned === 0) return restsClosed ? [[0, 1]] : intervals;
  const from = angle - turned;
  for (let turn = Math.floor(from); turn < angle; turn++) {
    const [start, end] = [Math.max(from, turn), Math.min(angle, turn + LISTENING_SHARE)];
    if (end > start) intervals.push([(start - from) / turned, (end - from) / turned]);
  }
  return intervals;
}

/** Rounding must not let two cams that are exactly in step hear each other. */
const IN_STEP = 1e-9;

/** Whether the listener listened at any moment when the sender was not listening too. */
export function overlaps(listening: readonly Interval[], senderSilent: readonly Interval[]): boolean {
  return listening.some(
    ([start, end]) => !senderSilent.some(([from, to]) => from <= start + IN_STEP && to >= end - IN_STEP),
  );
}
