/** What a driver can tell the dispatcher: all of it is seen from the cab. */
import { meansStop, signOf } from '../../../shared/line';
import { at } from '../../../shared/lists';
import { AT_CAB_STOP_M, mayOverrideCab, mayResetRadio } from '../../../shared/rules';
import type { Need, Position } from '../../../shared/rules';
import { DISPATCHER_SEAT, driverSeat } from '../../../shared/sheet';
import { round } from '../../../shared/units';
import { aspectOf } from '../ctc/aspects';
import { passed } from '../places';
import { trainId } from '../state';
import type { Railway } from '../state';
import { trackUnder } from '../world/body';
import type { Body } from '../world/body';
import { headOf } from '../world/world';
import { speak } from './exchange';
import { ordersOf } from './orders';

/** A train this near to a signal is standing at it. */
const AT_SIGNAL_M = 150;

function signalHolding({ scenario, state }: Railway, body: Body): string | null {
  const { line } = scenario.sheet;
  for (const index of passed(line.signals, body.frontM, body.frontM + signOf(body.heading) * AT_SIGNAL_M)) {
    const signal = at(line.signals, index);
    const ours = signal.heading === body.heading && (signal.kind !== 'start' || signal.track === body.track);
    if (ours && meansStop(aspectOf(line, state, index))) return signal.name;
  }
  return null;
}

function needOf(railway: Railway, body: Body, atSignal: boolean): Need | null {
  const { radio, cab, awaitsOrder } = at(railway.state.trains, body.train);
  const orders = ordersOf(railway, body.train);
  if (radio.latched && !mayResetRadio(orders)) return 'radio';
  if (awaitsOrder) return 'order';
  const stopped =
    cab?.authority?.targetKmh === 0 && cab.authority.distanceM < AT_CAB_STOP_M && cab.overrideM === 0;
  return stopped && !atSignal && !mayOverrideCab(orders) ? 'cab' : null;
}

export function positionOf(railway: Railway, index: number): Position {
  const { line, trains } = railway.scenario.sheet;
  const { examined, journey } = at(railway.state.trains, index);
  const body = headOf(railway.state.world, index);
  const km = round((body?.frontM ?? at(at(trains, index).calls, journey.call).markM) / 1000, 3);
  const track = body ? trackUnder(line, body) : null;
  if (body?.speedMps !== 0) return { km, track, standing: !body, signal: null, needs: null, complete: null };
  const signal = signalHolding(railway, body);
  const complete = examined?.frontM === body.frontM ? examined.complete : null;
  return { km, track, standing: true, signal, needs: needOf(railway, body, signal !== null), complete };
}

export function callPosition(railway: Railway, train: number): void {
  const position = positionOf(railway, train);
  const description = at(railway.state.office.describer, train);
  description.position = { ...position, tick: railway.state.tick };
  description.askedTick = null;
  speak(railway, {
    type: 'call.position',
    from: driverSeat(trainId(railway, train)),
    to: DISPATCHER_SEAT,
    ...position,
  });
}
