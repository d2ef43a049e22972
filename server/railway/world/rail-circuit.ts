/** The rails round a crossing as a transmission line, fed with a constant current at the road. */
import type { CrossingRelay } from '../../../shared/events';
import type { Side } from '../../../shared/line';

const FREQUENCY_HZ = 156;
const RAIL_OHM_PER_KM = { re: 0.045 * Math.sqrt(FREQUENCY_HZ), im: 2 * Math.PI * FREQUENCY_HZ * 0.0015 };
const TUNED_SHUNT_OHM = 0.5;
const AXLE_OHM = 0.06;
/** Rust lies in patches about this far apart, and adds up to this much between a wheel and the rail. */
const RUST_PATCH_M = 310;
const RUST_OHM = { thinnest: 0.4, thickest: 4 };
export const DRY_BALLAST_OHM_KM = 2.5;

/** The state of the track, which faults change. */
export interface Rails {
  ballastOhmKm: number;
  /** A break halfway along that approach. */
  broken: Record<Side, boolean>;
  rusty: boolean;
  feedLost: boolean;
}

export const soundRails = (): Rails => ({
  ballastOhmKm: DRY_BALLAST_OHM_KM,
  broken: { west: false, east: false },
  rusty: false,
  feedLost: false,
});

function axleOhm({ rusty }: Rails, fromRoadM: number): number {
  if (!rusty) return AXLE_OHM;
  // Road traffic keeps the rails brightest at the road.
  const thickness = Math.sin((Math.PI * fromRoadM) / RUST_PATCH_M) ** 2;
  return AXLE_OHM + RUST_OHM.thinnest + thickness * (RUST_OHM.thickest - RUST_OHM.thinnest);
}

const size = (re: number, im: number): number => Math.sqrt(re * re + im * im);

/** Volts and amperes at one place on the line, as complex numbers, stepped inward from the far end. */
class Wave {
  voltsRe = 1;
  voltsIm = 0;
  ampsRe = 0;
  ampsIm = 0;
  private readonly gammaRe: number;
  private readonly gammaIm: number;
  private readonly surgeRe: number;
  private readonly surgeIm: number;

  constructor(ballastOhmKm: number) {
    // With leakage as the only shunt loss, γ = √(z / R) and Z₀ = γ·R.
    const gamma = Math.sqrt(size(RAIL_OHM_PER_KM.re, RAIL_OHM_PER_KM.im) / ballastOhmKm);
    const angle = Math.atan2(RAIL_OHM_PER_KM.im, RAIL_OHM_PER_KM.re) / 2;
    this.gammaRe = gamma * Math.cos(angle);
    this.gammaIm = gamma * Math.sin(angle);
    this.surgeRe = this.gammaRe * ballastOhmKm;
    this.surgeIm = this.gammaIm * ballastOhmKm;
  }

  get volts(): number {
    return size(this.voltsRe, this.voltsIm);
  }

  /** Track that runs on for ever draws V / Z₀. */
  runOn(): void {
    const size2 = this.surgeRe ** 2 + this.surgeIm ** 2;
    this.ampsRe = this.surgeRe / size2;
    this.ampsIm = -this.surgeIm / size2;
  }

  shunt(ohm: number): void {
    this.ampsRe += this.voltsRe / ohm;
    this.ampsIm += this.voltsIm / ohm;
  }

  /** V′ = V·cosh γl + I·Z₀·sinh γl, and I′ = I·cosh γl + (V / Z₀)·sinh γl. */
  travel(metres: number): void {
    const { voltsRe, voltsIm, ampsRe, ampsIm, surgeRe, surgeIm } = this;
    const growth = Math.exp((this.gammaRe * metres) / 1000);
    const phase = (this.gammaIm * metres) / 1000;
    const [even, odd, cos, sin] = [
      (growth + 1 / growth) / 2,
      (growth - 1 / growth) / 2,
      Math.cos(phase),
      Math.sin(phase),
    ];
    const [coshRe, coshIm, sinhRe, sinhIm] = [even * cos, odd * sin, odd * cos, even * sin];
    const size2 = surgeRe * surgeRe + surgeIm * surgeIm;
    const [dropRe, dropIm] = [ampsRe * surgeRe - ampsIm * surgeIm, ampsRe * surgeIm + ampsIm * surgeRe];
    const [leakRe, leakIm] = [
      (voltsRe * surgeRe + voltsIm * surgeIm) / size2,
      (voltsIm * surgeRe - voltsRe * surgeIm) / size2,
    ];
    this.voltsRe = voltsRe * coshRe - voltsIm * coshIm + dropRe * sinhRe - dropIm * sinhIm;
    this.voltsIm = voltsRe * coshIm + voltsIm * coshRe + dropRe * sinhIm + dropIm * sinhRe;
    this.ampsRe = ampsRe * coshRe - ampsIm * coshIm + leakRe * sinhRe - leakIm * sinhIm;
    this.ampsIm = ampsRe * coshIm + ampsIm * coshRe + leakRe * sinhIm + leakIm * sinhRe;
  }
}

/** One side as the feed sees it: its admittance, and the share of the feed's voltage that reaches its receiver. */
interface Half {
  siemensRe: number;
  siemensIm: number;
  share: number;
}

/** `axlesM` are distances from the road, farthest first. */
function solveHalf(approachM: number, rails: Rails, side: Side, axlesM: readonly number[]): Half {
  const wave = new Wave(rails.ballastOhmKm);
  const broken = rails.broken[side];
  let hereM = broken ? approachM / 2 : Math.max(approachM, axlesM[0] ?? 0);
  let receiverVolts = 0;
  let shuntAhead = !broken;
  if (!broken) wave.runOn();

  const travelTo = (metres: number): void => {
    if (shuntAhead && metres <= approachM) {
      wave.travel(hereM - approachM);
      wave.shunt(TUNED_SHUNT_OHM);
      receiverVolts = wave.volts;
      shuntAhead = false;
      hereM = approachM;
    }
    wave.travel(hereM - metres);
    hereM = metres;
  };
  for (const axleM of axlesM) {
    // An axle beyond a break is out of the circuit.
    if (axleM > hereM) continue;
    travelTo(axleM);
    wave.shunt(axleOhm(rails, axleM));
  }
  travelTo(0);

  const { voltsRe, voltsIm, ampsRe, ampsIm, volts } = wave;
  return {
    siemensRe: (ampsRe * voltsRe + ampsIm * voltsIm) / volts / volts,
    siemensIm: (ampsIm * voltsRe - ampsRe * voltsIm) / volts / volts,
    share: receiverVolts / volts,
  };
}

export type Levels = Record<CrossingRelay, number>;

const dryHalves = new Map<number, Half>();

function dryHalf(approachM: number): Half {
  const half = dryHalves.get(approachM) ?? solveHalf(approachM, soundRails(), 'west', []);
  dryHalves.set(approachM, half);
  return half;
}

/**
 * The three receivers' voltages, as fractions of their dry, empty values.
 * `axlesM` are from the road, positive east, and run west to east.
 */
export function receiverLevels(approachM: number, rails: Rails, axlesM: readonly number[]): Levels {
  if (rails.feedLost) return { west: 0, island: 0, east: 0 };
  const westAxlesM: number[] = [];
  const eastAxlesM: number[] = [];
  for (const metres of axlesM) {
    if (metres < 0) westAxlesM.push(-metres);
    else eastAxlesM.push(metres);
  }
  const west = solveHalf(approachM, rails, 'west', westAxlesM);
  const east = solveHalf(approachM, rails, 'east', eastAxlesM.reverse());
  const dry = dryHalf(approachM);
  const island =
    (2 * size(dry.siemensRe, dry.siemensIm)) /
    size(west.siemensRe + east.siemensRe, west.siemensIm + east.siemensIm);
  return { west: (island * west.share) / dry.share, island, east: (island * east.share) / dry.share };
}
