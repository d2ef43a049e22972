import { Bench } from '../bench';
import { dice, randomLesson } from '../random-lesson';

/** Works the handles and buttons with no regard for anything. Mostly it wants to go faster. */
function fiddle(bench, id, { between, chance, pick }) {
  const seat = `driver:${id}`;
  const { cab, speedMps, handles } = bench.view(seat);
  const commands = [
    { type: 'power', level: pick([1, 1, 1, 0, between(0, 1)]) },
    { type: 'brake', level: pick([0, 0, 0, 0, 0, between(0, 1)]) },
    { type: 'emergency-brake', on: chance(0.003) },
    { type: 'cab-reset' },
  ];
  if (speedMps === 0 || handles.reverser !== 'forward')
    commands.push({ type: 'reverser', position: chance(0.9) ? 'forward' : pick(['neutral', 'reverse']) });
  // Hugging the curve just under the intervention is the hardest case for whatever comes next.
  if (cab?.allowedKmh && Number(id) % 2 === 0 && speedMps * 3.6 > cab.allowedKmh + between(4, 9))
    commands[0].level = 0;
  for (const command of commands) bench.try(seat, command);
}

/** Plays a random line with cab control and reckless drivers. Returns what must never happen, and how far they got. */
export function driveRecklessly(seed, seconds = 1500) {
  const vary = (lesson, { pick, whole }) => {
    Object.assign(lesson.systems, { cab: true, radio: 'none' });
    lesson.figures = { cab_zone_m: pick([3000, 12_000]) };
    // Limits close behind one another, or just before a signal, hide each other's targets.
    for (const { km } of lesson.line.stations.slice(1)) {
      const from_km = km - whole(3, 12) / 10;
      lesson.line.limits.push({ from_km, to_km: from_km + 0.3, kmh: pick([10, 25, 42, 55, 70]) });
    }
    for (const gradient of lesson.line.gradients) gradient.permille *= pick([1, 1, 1.6, 3]);
  };
  const lesson = randomLesson(seed, { mostStations: 3, mostTrains: 3, vary });
  const bench = new Bench('east', lesson).hold(...lesson.trains.map(({ id }) => `driver:${id}`));
  const die = dice(seed, 'handles');
  const wrongs = [];
  while (bench.t < seconds) {
    for (const { id } of lesson.trains) if (bench.train(id).status === 'running') fiddle(bench, id, die);
    for (let ticks = die.whole(1, 20); ticks > 0; ticks--) {
      const seen = bench.events.length;
      for (const event of bench.run(0.1).events.slice(seen)) {
        // The first five metres backward are free, so a signal just behind the tail has no protection.
        const backward = event.type === 'incident' && bench.kmh(event.trains[0]) < 0;
        if (['signal-passed', 'overspeed', 'collision'].includes(event.kind) && !backward) wrongs.push(event);
        if (backward) return { wrongs, bench };
      }
    }
  }
  return { wrongs, bench };
}
