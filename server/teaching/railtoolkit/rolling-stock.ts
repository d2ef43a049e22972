/** A railtoolkit train as our stock. Its units are t, m, km/h, N and ‰. */
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { at } from '../../../shared/lists';
import { STOCK } from '../../../shared/stock';
import type { Stock, StockName, Vehicle } from '../../../shared/stock';
import { GRAVITY_MPS2, toMps } from '../../../shared/units';
import { effortN } from '../../railway/motion';
import { nearest, unknownName } from '../problems';
import type { Finding } from '../problems';
import type { Refused } from '../yaml-source';
import { outOfOrder, readRailtoolkit } from './read';

const KINDS = {
  'traction unit': 'locomotive',
  'multiple unit': 'railcar',
  passenger: 'coach',
  freight: 'wagon',
} as const;
const tonnes = z.number().min(0.1).max(50_000);
const permille = z.number().min(0).max(100).default(0);

const vehicleSchema = z.looseObject({
  id: z.string(),
  vehicle_type: z.enum(Object.keys(KINDS) as (keyof typeof KINDS)[]),
  length: z.number().min(1).max(2000),
  mass: tonnes,
  load_limit: z.number().min(0).max(50_000).default(0),
  mass_traction: tonnes.optional(),
  speed_limit: z.number().min(5).max(1000).optional(),
  a_braking: z.number().min(-5).max(-0.01).optional(),
  rotation_mass: z.number().min(1).max(3).optional(),
  base_resistance: permille,
  rolling_resistance: permille,
  air_resistance: permille,
  tractive_effort: z
    .array(z.tuple([z.number().min(0), z.number().min(0)]))
    .min(1)
    .optional(),
});
type Unit = z.infer<typeof vehicleSchema>;

const fileSchema = z.object({
  trains: z.array(z.object({ formation: z.array(z.string()).min(1).max(1000) })).min(1),
  vehicles: z.array(vehicleSchema).min(1),
});

const REFERENCE_MPS = toMps(100);
const HEADWIND_MPS = toMps(15);
/** What the published calculation assumes where a file is silent. */
const DEFAULT = {
  topSpeedKmh: 504,
  poweredRotation: 1.09,
  hauledRotation: 1.06,
  passengerMps2: 0.375,
  freightMps2: 0.225,
};
const LONGEST_CAR_M = 30;

const isPowered = ({ vehicle_type: type }: Unit): boolean =>
  type === 'traction unit' || type === 'multiple unit';
const sum = (units: readonly Unit[], of: (unit: Unit) => number): number =>
  units.reduce((total, unit) => total + of(unit), 0);
const loadedT = (unit: Unit): number => unit.mass + unit.load_limit;
const drivenT = (unit: Unit): number => unit.mass_traction ?? unit.mass;

/** Expands each vehicle's formula into A + B·v + C·v². A tonne times a ‰ is a kilogram of force. */
function resistanceOf(formation: readonly Unit[]): Stock['resistance'] {
  const resistance = { a: 0, b: 0, c: 0 };
  const add = (steadyKg: number, risingKg: number, airKg: number, windMps: number): void => {
    const airN = (GRAVITY_MPS2 * airKg) / REFERENCE_MPS ** 2;
    resistance.a += GRAVITY_MPS2 * steadyKg + airN * windMps ** 2;
    resistance.b += (GRAVITY_MPS2 * risingKg) / REFERENCE_MPS + 2 * airN * windMps;
    resistance.c += airN;
  };
  for (const unit of formation.filter(isPowered)) {
    const steadyKg =
      unit.base_resistance * drivenT(unit) + unit.rolling_resistance * (unit.mass - drivenT(unit));
    add(steadyKg, 0, unit.air_resistance * unit.mass, HEADWIND_MPS);
  }
  for (const type of ['passenger', 'freight']) {
    const cars = formation.filter((unit) => unit.vehicle_type === type);
    if (cars.length === 0) continue;
    const kg = (key: `${'base' | 'rolling' | 'air'}_resistance`): number =>
      (sum(cars, loadedT) * sum(cars, (car) => car[key])) / cars.length;
    if (type === 'passenger')
      add(kg('base_resistance'), kg('rolling_resistance'), kg('air_resistance'), HEADWIND_MPS);
    else add(kg('base_resistance'), 0, kg('air_resistance'), 0);
  }
  return resistance;
}

/** The efforts of all powered vehicles added up, at every speed that any of their tables has. */
function effortCurveOf(powered: readonly Unit[]): Stock['effortCurve'] {
  const curves = powered.map(({ tractive_effort: table = [] }) => ({
    effortCurve: table.map(([kmh, newtons]): [number, number] => [toMps(kmh), newtons]),
  }));
  const speedsMps = new Set(curves.flatMap(({ effortCurve }) => effortCurve.map(([mps]) => mps)));
  return [...speedsMps]
    .sort((a, b) => a - b)
    .map((mps) => [mps, curves.reduce((total, curve) => total + effortN(curve, mps), 0)]);
}

/** A file gives a whole multiple unit as one vehicle. */
function vehiclesOf({ vehicle_type: type, length }: Unit): Vehicle[] {
  const cars = type === 'multiple unit' ? Math.ceil(length / LONGEST_CAR_M) : 1;
  return Array.from({ length: cars }, () => ({ kind: KINDS[type], lengthM: length / cars }));
}

function stockOf(formation: readonly Unit[]): Stock {
  const has = (type: Unit['vehicle_type']): boolean => formation.some((unit) => unit.vehicle_type === type);
  const name: StockName = has('multiple unit') ? 'railcar' : has('passenger') ? 'express' : 'freight';
  const powered = formation.filter(isPowered);
  const given = powered.find((unit) => unit.a_braking !== undefined)?.a_braking;
  const serviceBrakeMps2 = Math.abs(
    given ?? (name === 'freight' ? DEFAULT.freightMps2 : DEFAULT.passengerMps2),
  );
  const rotation = (unit: Unit): number =>
    unit.rotation_mass ?? (isPowered(unit) ? DEFAULT.poweredRotation : DEFAULT.hauledRotation);
  // The format says nothing of brake timings or the emergency brake, so they are those of our own stock of its kind.
  const like = STOCK[name];
  return {
    name,
    lengthM: sum(formation, (unit) => unit.length),
    massKg: 1000 * sum(formation, loadedT),
    drivenMassKg: 1000 * sum(powered, drivenT),
    rotatingFactor:
      sum(formation, (unit) => rotation(unit) * unit.mass) / sum(formation, (unit) => unit.mass),
    topSpeedKmh: Math.min(...formation.map((unit) => unit.speed_limit ?? DEFAULT.topSpeedKmh)),
    effortCurve: effortCurveOf(powered),
    resistance: resistanceOf(formation),
    serviceBrakeMps2,
    emergencyBrakeMps2: (serviceBrakeMps2 * like.emergencyBrakeMps2) / like.serviceBrakeMps2,
    brakeBuildUpS: like.brakeBuildUpS,
    brakeReleaseS: like.brakeReleaseS,
    vehicles: formation.flatMap(vehiclesOf),
  };
}

function checkPowered(unit: Unit, index: number): Finding[] {
  const path = ['vehicles', index, 'tractive_effort'];
  if (unit.tractive_effort) return outOfOrder(unit.tractive_effort, path);
  return [
    {
      path,
      kind: 'missing',
      params: { where: `vehicles[${index + 1}].tractive_effort`, key: 'tractive_effort' },
    },
  ];
}

const VEHICLE_KEYS = Object.keys(vehicleSchema.shape);

/** A file may hold keys that we do not read. But a slip in one that we do would silently give its default. */
function checkKeys(unit: Unit, index: number): Finding[] {
  return Object.keys(unit).flatMap((key): Finding[] => {
    if (VEHICLE_KEYS.includes(key)) return [];
    const meant = nearest(key, VEHICLE_KEYS);
    // One wrong letter in five, so that `name` is not taken for `mass`, nor `UUID` for `id`.
    const misspelt = distance(key.toLowerCase(), meant) <= meant.length / 5;
    // Between braces, `mass: 68,5` and `load_limit:20` each make a key with no value.
    const strayNumber = unit[key] === null && /\d$/.test(key);
    if (!misspelt && !strayNumber) return [];
    const where = `vehicles[${index + 1}]`;
    const params = { key: key.slice(0, 60), where, nearest: meant, known: VEHICLE_KEYS.join(', ') };
    return [{ path: ['vehicles', index, key], kind: 'unknown-key', params }];
  });
}

function checkDrivenMass(unit: Unit, index: number): Finding[] {
  const [value, most] = [drivenT(unit), loadedT(unit)];
  const params = { where: `vehicles[${index + 1}].mass_traction`, value, most };
  return value > most ? [{ path: ['vehicles', index, 'mass_traction'], kind: 'too-big', params }] : [];
}

/** The file's first train, fully loaded. */
export function readRollingStock(path: string): { made: Stock } | Refused {
  return readRailtoolkit(path, 'rolling-stock', fileSchema, ({ trains, vehicles }) => {
    const ids = vehicles.map(({ id }) => id);
    const findings: Finding[] = [];
    const formation = at(trains, 0).formation.flatMap((id, place) => {
      const unit = vehicles[ids.indexOf(id)];
      if (!unit) findings.push(unknownName(['trains', 0, 'formation', place], 'vehicle', id, ids));
      return unit ?? [];
    });
    const powered = new Set(formation.filter(isPowered));
    if (findings.length === 0 && powered.size === 0)
      findings.push({ path: ['trains', 0, 'formation'], kind: 'no-engine' });
    for (const unit of powered) findings.push(...checkPowered(unit, vehicles.indexOf(unit)));
    findings.push(...vehicles.flatMap(checkKeys), ...vehicles.flatMap(checkDrivenMass));
    return findings.length > 0 ? findings : { made: stockOf(formation) };
  });
}
