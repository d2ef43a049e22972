import { DRY_ADHESION, moveOneTick } from '../../server/railway/motion';
import { shortestRunningTime } from '../../server/railway/running-time';
import { STOCK } from '../../shared/stock';

const G = 9.80665;
const NO_RESISTANCE = { a: 0, b: 0, c: 0 };

function move(stock, speedMps, demand, conditions, goOn) {
  const movement = { speedMps, brakeMps2: 0 };
  const met = { risePermille: 0, massKg: stock.massKg, adhesion: DRY_ADHESION, brakeShare: 1, ...conditions };
  let metres = 0;
  for (let seconds = 0; goOn(movement, seconds); seconds += 0.1)
    metres += moveOneTick(movement, stock, demand, met);
  return { metres, speedMps: movement.speedMps };
}

const expectWithin = (share, value, exact) => expect(Math.abs(value / exact - 1)).toBeLessThan(share);

describe.each(Object.values(STOCK))('the motion of a $name', (stock) => {
  const moving = ({ speedMps }) => speedMps > 0;
  const frictionless = { ...stock, resistance: NO_RESISTANCE };
  const { serviceBrakeMps2: rate, brakeBuildUpS: buildUpS, massKg, rotatingFactor } = stock;

  test('braking distance is v²/2a + vt/2 − at²/24, for a brake that builds up steadily over t', () => {
    const { metres } = move(frictionless, 22, { power: 0, brakeMps2: rate }, {}, moving);
    expectWithin(0.005, metres, 22 ** 2 / (2 * rate) + (22 * buildUpS) / 2 - (rate * buildUpS ** 2) / 24);
  });

  test('on a fall the brake is short by g·slope/ξ, and on greasy rail it gives what the rail allows', () => {
    const instant = { ...frictionless, brakeBuildUpS: 0 };
    const stopM = (conditions) => move(instant, 22, { power: 0, brakeMps2: rate }, conditions, moving).metres;
    expectWithin(0.001, stopM({ risePermille: -15 }), 22 ** 2 / (2 * (rate - (G * 0.015) / rotatingFactor)));
    expectWithin(0.001, stopM({ adhesion: 0.05 }), 22 ** 2 / (2 * 0.025 * G));
  });

  test('it balances on a rise where power meets resistance and gravity', () => {
    const powerW = { railcar: 450e3, express: 5500e3, freight: 2000e3 }[stock.name];
    const { a, b, c } = stock.resistance;
    const atMps = stock.topSpeedKmh / 3.6 / 1.3;
    const risePermille = (1000 * (powerW / atMps - a - b * atMps - c * atMps ** 2)) / (massKg * G);
    const { speedMps } = move(
      stock,
      10,
      { power: 1, brakeMps2: 0 },
      { risePermille },
      (_, seconds) => seconds < 4000,
    );
    expectWithin(0.003, speedMps, atMps);
  });

  test('coasting against air alone, the speed falls as v₀/(1 + kv₀t)', () => {
    const airOnly = { ...stock, resistance: { a: 0, b: 0, c: stock.resistance.c } };
    const k = stock.resistance.c / (rotatingFactor * massKg);
    const { speedMps } = move(airOnly, 30, { power: 0, brakeMps2: 0 }, {}, (_, seconds) => seconds < 599.95);
    expectWithin(0.001, speedMps, 30 / (1 + k * 30 * 600));
  });
});

describe('the shortest running time of a train that gains and loses 0.5 m/s²', () => {
  const stock = {
    ...STOCK.freight,
    topSpeedKmh: 72,
    massKg: 100_000,
    rotatingFactor: 1,
    effortCurve: [[0, 50_000]],
    resistance: NO_RESISTANCE,
    serviceBrakeMps2: 0.5,
  };
  const path = (...rows) =>
    rows.map(([atM, limitKmh = 200, risePermille = 0]) => ({ atM, limitKmh, risePermille }));

  test('is s/v + v/a, or 2√(s/a) where it never reaches top speed', () => {
    expect(shortestRunningTime(stock, path([0], [10_000])).seconds).toBeCloseTo(10_000 / 20 + 20 / 0.5, 1);
    expect(shortestRunningTime(stock, path([500], [700])).seconds).toBeCloseTo(2 * Math.sqrt(200 / 0.5), 1);
  });

  test.each([50, 400])('holds a limit until the tail of a %d m train is out', (lengthM) => {
    const { seconds } = shortestRunningTime({ ...stock, lengthM }, path([0], [4000, 36], [5000], [10_000]));
    // Slowing to 10 m/s and back loses 5 s each way, and every metre at that speed loses 1/20 s.
    expect(seconds).toBeCloseTo(540 + 10 + (1000 + lengthM) / 20, 0.5);
  });

  test('brakes through short rows for a limit behind them', () => {
    const rows = path([0], [3990, 60], [3995, 50], [4000, 36], [5000], [10_000]);
    expect(shortestRunningTime(stock, rows).seconds).toBeCloseTo(620, 0.5);
  });

  test('stalls where the rise has used up its speed, and says where', () => {
    const { stalledAtM } = shortestRunningTime(stock, path([0], [2000, 200, 100], [9000]));
    expectWithin(0.002, stalledAtM, 2000 + 20 ** 2 / (2 * (G * 0.1 - 0.5)));
  });
});
