/** The standard dimensions of a station end, outward from its start signals. */
export const START_TO_POINTS_M = 100;
export const START_TO_READER_M = 200;
/** A reader stands this far beyond its signal. */
export const OVERLAP_M = 200;
export const START_TO_HOME_M = START_TO_READER_M + OVERLAP_M;
export const HOME_TO_BUFFER_M = 200;
export const READER_TO_MAGNET_M = 10;
/** Trains on the two tracks touch until they are this far in from the points. */
export const FOULING_M = 50;

/** How far short of the start signal a train stops: 20 m, or less where the track is tight. */
export const stopMarginM = (trackM: number, trainM: number): number => Math.min(20, (trackM - trainM) / 2);
/** A station track must be this much longer than a train, or it could not stop inside it. */
export const SPARE_TRACK_M = 20;
