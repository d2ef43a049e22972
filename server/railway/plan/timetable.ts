/** Books each train's calls, with the times of an unhindered run. */
import type { LessonTrain } from '../../../shared/lesson';
import { lowestLimitKmh, meanGradientPermille, signOf } from '../../../shared/line';
import type { Line, Side } from '../../../shared/line';
import { at, indexOfName, nameKey } from '../../../shared/lists';
import type { BookedTrain, Call } from '../../../shared/sheet';
import type { Stock } from '../../../shared/stock';
import { toMps } from '../../../shared/units';
import { gradientMps2, resistanceMps2, tractionMps2 } from '../motion';
import { stopMarginM } from './geometry';

/** Where a train's front stands when it stops in a station. */
export function stopMarkM(line: Line, station: number, heading: Side, trainM: number): number {
  const { westM, eastM } = at(line.stations, station);
  return (heading === 'east' ? eastM : westM) - signOf(heading) * stopMarginM(eastM - westM, trainM);
}

const STEP_M = 25;
/** A timetable assumes gentle braking, and allows a little over the bare running time. */
const BOOKED_BRAKE_SHARE = 0.65;
const RECOVERY_FACTOR = 1.05;

/** Seconds from a stand at one mark to each 25 m on the way to a stand at the next. */
function passingTimesS(line: Line, stock: Stock, fromM: number, toM: number): number[] {
  const sign = Math.sign(toM - fromM);
  const steps = Math.max(2, Math.ceil(Math.abs(toM - fromM) / STEP_M));
  const stepM = Math.abs(toM - fromM) / steps;
  const speedsMps = [0];
  for (let step = 1; step <= steps; step++) {
    const frontM = fromM + sign * step * stepM;
    const tailM = frontM - sign * stock.lengthM;
    const [westM, eastM] = [Math.min(frontM, tailM), Math.max(frontM, tailM)];
    const mps = at(speedsMps, step - 1);
    const rise = sign * meanGradientPermille(line.gradients, westM, eastM);
    const gainMps2 = tractionMps2(stock, mps) - resistanceMps2(stock, mps) - gradientMps2(stock, rise);
    const limitMps = toMps(Math.min(stock.topSpeedKmh, lowestLimitKmh(line, westM, eastM)));
    speedsMps.push(Math.min(limitMps, Math.sqrt(Math.max(0.25, mps * mps + 2 * gainMps2 * stepM))));
  }
  speedsMps[steps] = 0;
  const brakeMps2 = BOOKED_BRAKE_SHARE * stock.serviceBrakeMps2;
  for (let step = steps - 1; step > 0; step--) {
    speedsMps[step] = Math.min(
      at(speedsMps, step),
      Math.sqrt(at(speedsMps, step + 1) ** 2 + 2 * brakeMps2 * stepM),
    );
  }
  const timesS = [0];
  for (let step = 1; step <= steps; step++) {
    const meanMps = (at(speedsMps, step - 1) + at(speedsMps, step)) / 2;
    timesS.push(at(timesS, step - 1) + (RECOVERY_FACTOR * stepM) / meanMps);
  }
  return timesS;
}

function fillTimes(line: Line, stock: Stock, calls: Call[], dwellS: number): void {
  let from = 0;
  calls.forEach((stop, to) => {
    if (to === 0 || !stop.stops) return;
    const { markM, departS } = at(calls, from);
    const timesS = passingTimesS(line, stock, markM, stop.markM);
    for (const call of calls.slice(from + 1, to + 1)) {
      const share = (call.markM - markM) / (stop.markM - markM);
      call.arriveS = Math.round(departS + at(timesS, Math.round(share * (timesS.length - 1))));
      call.departS = call.arriveS + (call.stops && to < calls.length - 1 ? dwellS : 0);
    }
    from = to;
  });
}

export function bookTrain(line: Line, train: LessonTrain, departS: number, dwellS: number): BookedTrain {
  const { id, stock, cab } = train;
  const [from, to] = [indexOfName(line.stations, train.from), indexOfName(line.stations, train.to)];
  const heading: Side = to > from ? 'east' : 'west';
  const sign = signOf(heading);
  const stops = new Set([train.from, train.to, ...train.stops].map(nameKey));
  const call = (name: string, station: number | null, markM: number): Call => {
    return { name, station, markM, stops: stops.has(nameKey(name)), arriveS: departS, departS };
  };

  const calls: Call[] = [];
  for (let station = from; station !== to + sign; station += sign) {
    calls.push(
      call(at(line.stations, station).name, station, stopMarkM(line, station, heading, stock.lengthM)),
    );
  }
  for (const halt of line.halts)
    if (stops.has(nameKey(halt.name))) calls.push(call(halt.name, null, halt.atM));
  calls.sort((a, b) => sign * (a.markM - b.markM));
  fillTimes(line, stock, calls, dwellS);
  return { id, stock, cab, heading, from, to, departS, calls };
}
