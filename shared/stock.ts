/** Rolling stock: the figures that move a train, and the vehicles that draw it. */
export const STOCK_NAMES = ['railcar', 'express', 'freight'] as const;
export type StockName = (typeof STOCK_NAMES)[number];

export interface Vehicle {
  kind: 'railcar' | 'locomotive' | 'coach' | 'wagon';
  lengthM: number;
}

export interface Stock {
  /** The kind of train that it looks like. */
  name: StockName;
  lengthM: number;
  massKg: number;
  /** The mass on driven axles, which adhesion acts on. */
  drivenMassKg: number;
  /** Rotating masses make a train this many times heavier to speed up. */
  rotatingFactor: number;
  topSpeedKmh: number;
  /** Tractive effort as [m/s, N], speeds rising. The last value holds beyond the table. */
  effortCurve: [number, number][];
  /** Running resistance A + B·v + C·v² in N, with v in m/s. */
  resistance: { a: number; b: number; c: number };
  serviceBrakeMps2: number;
  emergencyBrakeMps2: number;
  /** From released to fully applied, and back. */
  brakeBuildUpS: number;
  brakeReleaseS: number;
  /** From the head. */
  vehicles: Vehicle[];
}

/** Constant effort up to the speed where the power runs out, then constant power. */
function effortCurve(startingKn: number, powerKw: number, topSpeedKmh: number): [number, number][] {
  const curve: [number, number][] = [[0, startingKn * 1000]];
  // Steps of 8 % keep the straight lines within 0.2 % of the hyperbola.
  for (let mps = powerKw / startingKn; mps < topSpeedKmh / 2; mps *= 1.08) {
    curve.push([mps, (powerKw * 1000) / mps]);
  }
  return curve;
}

const rake = (count: number, kind: Vehicle['kind'], lengthM: number): Vehicle[] =>
  Array.from({ length: count }, () => ({ kind, lengthM }));

export const STOCK: Record<StockName, Stock> = {
  railcar: {
    name: 'railcar',
    lengthM: 42,
    massKg: 88_000,
    drivenMassKg: 44_000,
    rotatingFactor: 1.08,
    topSpeedKmh: 120,
    effortCurve: effortCurve(94, 450, 120),
    resistance: { a: 1700, b: 28, c: 3.4 },
    serviceBrakeMps2: 0.9,
    emergencyBrakeMps2: 1.2,
    brakeBuildUpS: 2,
    brakeReleaseS: 3,
    vehicles: rake(2, 'railcar', 21),
  },
  express: {
    name: 'express',
    lengthM: 155,
    massKg: 440_000,
    drivenMassKg: 94_000,
    rotatingFactor: 1.07,
    topSpeedKmh: 160,
    effortCurve: effortCurve(300, 5500, 160),
    resistance: { a: 7500, b: 150, c: 14 },
    serviceBrakeMps2: 0.8,
    emergencyBrakeMps2: 1.1,
    brakeBuildUpS: 4,
    brakeReleaseS: 6,
    vehicles: [...rake(1, 'locomotive', 20), ...rake(5, 'coach', 27)],
  },
  freight: {
    name: 'freight',
    lengthM: 400,
    massKg: 1_200_000,
    drivenMassKg: 120_000,
    rotatingFactor: 1.05,
    topSpeedKmh: 80,
    effortCurve: effortCurve(300, 2000, 80),
    resistance: { a: 16_000, b: 90, c: 55 },
    serviceBrakeMps2: 0.4,
    emergencyBrakeMps2: 0.6,
    brakeBuildUpS: 18,
    brakeReleaseS: 24,
    vehicles: [...rake(1, 'locomotive', 20), ...rake(19, 'wagon', 20)],
  },
};
