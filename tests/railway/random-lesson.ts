/** Random lines and timetables. A seed is all that it takes to make one again. */
import { draw, openStream } from '../../server/railway/random';
import { parseLesson } from '../../server/teaching/lessons';
import { formatClock, round } from '../../shared/units';

export function dice(seed, name) {
  const stream = openStream(seed, name);
  const between = (low, high) => low + draw(stream) * (high - low);
  const whole = (low, high) => Math.floor(between(low, high + 1));
  return {
    between,
    whole,
    chance: (share) => draw(stream) < share,
    pick: (list) => list[whole(0, list.length - 1)],
  };
}

function randomLine({ between, whole, chance, pick }, mostStations) {
  const line = { stations: [], block_signals_km: [], halts: [], crossings: [], limits: [], gradients: [] };
  const place = (from, to) => round(between(from, to), 2);
  for (let count = whole(2, mostStations), km = 1; count > 0; count--) {
    line.stations.push({ name: `S${line.stations.length}`, km, siding_m: pick([440, 530, 600, 800]) });
    if (count === 1) break;
    const next = round(km + between(2.5, 10), 1);
    const [west, east] = [km + 0.9, next - 0.9];
    const sections = whole(1, Math.max(1, Math.min(4, Math.floor((east - west) / 1.1))));
    for (let signal = 1; signal < sections; signal++)
      line.block_signals_km.push(round(west + ((east - west) * signal) / sections, 2));
    if (chance(0.4)) line.halts.push({ name: `H${line.halts.length}`, km: place(west, east) });
    for (let tries = 2; tries > 0 && east - west > 3; tries--)
      if (chance(0.4))
        line.crossings.push({ name: `X${line.crossings.length}`, km: place(west + 1.45, east - 1.45) });
    if (chance(0.5)) {
      const from_km = place(km - 0.5, east);
      line.limits.push({
        from_km,
        to_km: place(from_km + 0.1, from_km + 1.5),
        kmh: pick([20, 30, 45, 60, 75, 80]),
      });
    }
    if (chance(0.6)) {
      const from_km = place(km, east);
      line.gradients.push({ from_km, to_km: place(from_km + 0.2, next), permille: whole(-18, 18) });
    }
    km = next;
  }
  return { speed_kmh: pick([60, 80, 100, 100, 120, 160]), ...line };
}

function randomTrain({ whole, chance, pick }, line, id, startS) {
  const from = pick(line.stations);
  const to = pick(line.stations.filter((station) => station !== from));
  const onTheWay = [...line.stations, ...line.halts].filter(({ km }) => (km - from.km) * (km - to.km) < 0);
  return {
    id,
    stock: pick(['railcar', 'express', 'freight']),
    from: from.name,
    to: to.name,
    depart: formatClock(startS + whole(60, 1500)),
    stops: onTheWay.filter(() => chance(0.5)).map(({ name }) => name),
  };
}

/** A lesson that passes the checks. `vary` may change it first. */
export function randomLesson(seed, { mostStations = 8, mostTrains = 7, vary = () => undefined } = {}) {
  const die = dice(seed, 'lesson');
  for (;;) {
    const line = randomLine(die, mostStations);
    const startS = die.pick([8 * 3600, 86_400 - 300]);
    const lesson = {
      format: 1,
      seed,
      start: formatClock(startS),
      minutes: 600,
      weather: die.pick(['day', 'day', 'night', 'fog']),
      line,
      systems: {
        code_line: die.pick(['simultaneous', 'simultaneous', 'serial']),
        radio: die.pick(['zoned', 'zoned', 'none']),
        cab: die.chance(0.3),
        cab_telegram: die.pick(['distance', 'coordinate']),
      },
      trains: Array.from({ length: die.whole(1, mostTrains) }, (_, index) =>
        randomTrain(die, line, `${index + 1}`, startS),
      ),
    };
    vary(lesson, die);
    if ('scenario' in parseLesson(JSON.stringify(lesson), 'random.yaml')) return lesson;
  }
}
