/** The life of an order: what it allows while in force, and when it has been carried out. */
import { opposite, signOf } from '../../../shared/line';
import type { Side } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { inForce, isOpen, isShunting, mayPassSignal } from '../../../shared/rules';
import type { Order, OrderKind } from '../../../shared/rules';
import { DISPATCHER_SEAT, driverSeat } from '../../../shared/sheet';
import { toMetres } from '../../../shared/units';
import { trainId } from '../state';
import type { Railway } from '../state';
import type { Body } from '../world/body';
import { consistEndM } from '../world/coupling';
import { headOf } from '../world/world';
import { ordersTo, speak } from './exchange';

/** Near enough to where a train was to set back to. */
const SET_BACK_TOLERANCE_M = 30;

export function ordersOf(railway: Railway, train: number, ...kinds: OrderKind[]): Order[] {
  if (railway.state.exchange.orders.length === 0) return [];
  return inForce(ordersTo(railway, driverSeat(trainId(railway, train))), ...kinds);
}

/** The train whose driver has this seat, or -1. */
export const trainOfSeat = ({ scenario }: Railway, seat: string): number =>
  scenario.sheet.trains.findIndex(({ id }) => driverSeat(id) === seat);

export function mayPass(railway: Railway, train: number, signal: number): boolean {
  const { name } = at(railway.scenario.sheet.line.signals, signal);
  return mayPassSignal(ordersOf(railway, train), name);
}

export function endOrder(railway: Railway, order: Order, status: 'done' | 'cancelled'): void {
  const { number, kind, particulars, to } = order;
  const train = trainOfSeat(railway, to);
  const wasShunting = order.status === 'in-force' && isShunting(order);
  Object.assign(order, { status, tick: railway.state.tick });
  const parties = status === 'done' ? { from: to, to: DISPATCHER_SEAT } : { from: DISPATCHER_SEAT, to };
  speak(railway, { type: `order.${status}`, ...parties, number, kind, particulars });
  if (!wasShunting) return;

  // The signals that the train has passed no longer say anything about the road, so it needs a new order.
  at(railway.state.trains, train).awaitsOrder = true;
  for (const other of ordersOf(railway, train)) if (other.toward !== null) endOrder(railway, other, status);
}

function wayToGo(railway: Railway, body: Body, order: Order, toM: number): Side {
  const behind = signOf(body.heading) * (toM - body.frontM) < 0;
  const shunting = ordersOf(railway, body.train).some(isShunting);
  return order.kind === 'set-back' || (behind && shunting) ? opposite(body.heading) : body.heading;
}

export function putInForce(railway: Railway, order: Order): void {
  const { number, kind, particulars, to } = order;
  Object.assign(order, { status: 'in-force', tick: railway.state.tick });
  speak(railway, { type: 'order.confirmed', from: DISPATCHER_SEAT, to, number, kind, particulars });

  const body = headOf(railway.state.world, trainOfSeat(railway, to));
  if (body && particulars.to_km !== undefined) {
    order.toward = wayToGo(railway, body, order, toMetres(particulars.to_km));
    at(railway.state.trains, body.train).awaitsOrder = false;
  }
  if (kind !== 'cancel') return;
  const cancelled = ordersTo(railway, to).find((other) => other.number === particulars.order);
  if (cancelled && isOpen(cancelled)) endOrder(railway, cancelled, 'cancelled');
  Object.assign(order, { status: 'done' });
}

/** Orders to assist, to examine and to wind points are ended by that work itself. */
function isCarriedOut(
  { scenario, state }: Railway,
  body: Body,
  { kind, particulars, toward }: Order,
): boolean {
  const pastM = (side: Side, metres: number): number =>
    signOf(side) * (consistEndM(state.world, body, side) - metres);
  if (particulars.crossing !== undefined) {
    const { crossings } = scenario.sheet.line;
    return pastM(body.heading, at(crossings, indexOfName(crossings, particulars.crossing)).atM) > 0;
  }
  if (toward === null || particulars.to_km === undefined || kind === 'assist') return false;
  const beyondM = pastM(toward, toMetres(particulars.to_km));
  return beyondM >= 0 || (kind === 'set-back' && body.speedMps === 0 && beyondM > -SET_BACK_TOLERANCE_M);
}

export function stepOrders(railway: Railway): void {
  const { state } = railway;
  for (const order of state.exchange.orders) {
    const train = isOpen(order) ? trainOfSeat(railway, order.to) : -1;
    if (train < 0) continue;
    const body = headOf(state.world, train);
    if (!body) endOrder(railway, order, order.status === 'in-force' ? 'done' : 'cancelled');
    else if (order.status === 'in-force' && isCarriedOut(railway, body, order))
      endOrder(railway, order, 'done');
  }
}
