/** Trains and crossings as someone standing near would see them. */
import { signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { SIGHT_M } from '../../../shared/sheet';
import { round } from '../../../shared/units';
import type { CabDisplay, SeenCrossing, SeenTrain } from '../../../shared/views';
import { cabDisplay } from '../cab/on-board';
import type { Railway } from '../state';
import { motionOf } from '../wiring/cab';
import { eastEndM, trackUnder, velocityMps, westEndM } from '../world/body';
import type { Body } from '../world/body';
import { isFlagged } from '../world/world';

export function seeTrain({ scenario }: Railway, body: Body): SeenTrain {
  return {
    stock: at(scenario.sheet.trains, body.train).stock.name,
    vehicles: body.vehicles,
    heading: body.heading,
    westM: round(westEndM(body), 2),
    eastM: round(eastEndM(body), 2),
    velocityMps: round(velocityMps(body), 2),
    track: trackUnder(scenario.sheet.line, body),
    headlamp: body.hasHead,
    tailLamp: body.hasTail,
  };
}

/** A train shows as far off as a lamp does if it turns one this way, and otherwise only as far as any object. */
export function inSightFrom({ scenario }: Railway, body: Body, eyeM: number): boolean {
  const distanceM = Math.max(0, westEndM(body) - eyeM, eyeM - eastEndM(body));
  const headOn = signOf(body.heading) * (eyeM - body.frontM) > 0;
  return (
    distanceM <= SIGHT_M[scenario.sheet.weather][(headOn ? body.hasHead : body.hasTail) ? 'lamp' : 'object']
  );
}

export function seeCrossing({ state }: Railway, crossing: number, withRoadUsers: boolean): SeenCrossing {
  const site = at(state.world.crossings, crossing);
  const { gate, dangerSignal, road } = site;
  const roadUsers = (withRoadUsers ? road.users : []).map(
    ({ id, kind, heading, frontM, speedMps, dodging }) => {
      return { id, kind, heading, frontM: round(frontM, 1), speedMps: round(speedMps, 1), dodging };
    },
  );
  return {
    crossing,
    lights: at(state.relayCases, crossing).lights,
    gate: round(gate, 2),
    flagged: isFlagged(site),
    dangerSignal,
    roadUsers,
  };
}

export function seeCab(railway: Railway, body: Body): CabDisplay | null {
  const { cab } = at(railway.state.trains, body.train);
  if (!cab || !body.hasHead) return null;
  return cabDisplay(cab, at(railway.scenario.sheet.trains, body.train).stock, motionOf(railway, body));
}
