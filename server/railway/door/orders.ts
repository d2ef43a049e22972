/** Giving, reading back and confirming an order. */
import type { DispatcherCommand } from '../../../shared/commands';
import { signOf } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import {
  KEEPER_ORDER_KINDS,
  LEAST_ORDER_KMH,
  MOST_ORDER_KMH,
  ORDER_PARTICULARS,
  isOpen,
  wronglyRead,
} from '../../../shared/rules';
import type { Order, OrderKind, Particulars } from '../../../shared/rules';
import { DISPATCHER_SEAT } from '../../../shared/sheet';
import type { Seat } from '../../../shared/sheet';
import { notice, say } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { toMetres } from '../../../shared/units';
import { openOrder, ordersTo, speak, tidied } from '../rules/exchange';
import { endOrder, putInForce, trainOfSeat } from '../rules/orders';
import type { Railway } from '../state';
import { headOf } from '../world/world';
import { settleParticulars } from './particulars';

const MOST_OPEN_ORDERS = 12;

export type OrderCommand = Extract<
  DispatcherCommand,
  { type: 'order' | 'confirm' | 'say-again' | 'withdraw' }
>;

/** Only what the dispatcher could see for themselves is checked: never whether the order is safe. */
function whyNot(railway: Railway, seat: Seat, kind: OrderKind, particulars: Particulars): Notice | null {
  const { line } = railway.scenario.sheet;
  const { kmh, to_km, crossing, order, train } = particulars;
  if (seat.role === 'keeper') {
    const theirs = crossing === undefined || seat.crossings.includes(indexOfName(line.crossings, crossing));
    if (!KEEPER_ORDER_KINDS.includes(kind) || !theirs) return notice('refusal.not-for-keeper');
  } else if (seat.role === 'driver') {
    const index = trainOfSeat(railway, seat.id);
    // A number can stay on the panel for a while after its driver has signed off.
    const { signedOff } = at(railway.state.lineCentre, index);
    const status = signedOff ? 'finished' : at(railway.state.office.describer, index).status;
    if (status !== 'running') return notice(`refusal.train-${status}`, { train: seat.train });
    if (kind === 'assist' && train === seat.train) return notice('refusal.assist-itself');
  } else return notice('refusal.unknown-seat', { name: seat.id });

  if (kmh !== undefined && (kmh < LEAST_ORDER_KMH || kmh > MOST_ORDER_KMH))
    return notice('refusal.order-speed', { least: LEAST_ORDER_KMH, most: MOST_ORDER_KMH });
  const signal = line.signals.find(({ name }) => name === particulars.signal);
  if (signal && to_km !== undefined && signOf(signal.heading) * (toMetres(to_km) - signal.atM) <= 0)
    return notice('refusal.not-beyond', { km: to_km, signal: signal.name });
  if (order !== undefined && openOrder(railway, order)?.to !== seat.id)
    return notice('refusal.unknown-order', { number: order });
  const crowded = kind !== 'cancel' && ordersTo(railway, seat.id).filter(isOpen).length >= MOST_OPEN_ORDERS;
  return crowded ? notice('refusal.too-many-orders', { most: MOST_OPEN_ORDERS }) : null;
}

function give(railway: Railway, to: string, kind: OrderKind, given: Particulars): Notice | null {
  const { scenario, state } = railway;
  const seat = scenario.seats.find(({ id }) => id === to);
  if (!seat) return notice('refusal.unknown-seat', { name: to });
  const particulars = settleParticulars(scenario.sheet, ORDER_PARTICULARS[kind], given);
  if ('key' in particulars) return particulars;
  const refusal = whyNot(railway, seat, kind, particulars);
  if (refusal) return refusal;

  const { exchange, tick } = state;
  const number = ++exchange.ordersGiven;
  const order: Order = {
    number,
    to,
    kind,
    particulars,
    status: 'given',
    tick,
    readBack: null,
    toward: null,
    used: false,
  };
  exchange.orders = [...tidied(exchange.orders, isOpen), order];
  speak(railway, { type: 'order.given', from: DISPATCHER_SEAT, to, number, kind, particulars });
  return null;
}

/** It is taken down as it was said. Whether it is right is for the dispatcher to hear. */
export function readBack(railway: Railway, from: string, number: number, said: Particulars): Notice | null {
  const order = openOrder(railway, number);
  if (order?.to !== from) return notice('refusal.unknown-order', { number });
  if (order.status === 'in-force') return notice('refusal.already-in-force', { number });
  const body = headOf(railway.state.world, trainOfSeat(railway, from));
  if (body && body.speedMps !== 0) return notice('refusal.not-at-a-stand');
  Object.assign(order, { status: 'read-back', readBack: said, tick: railway.state.tick });
  speak(railway, {
    type: 'order.read-back',
    from,
    to: DISPATCHER_SEAT,
    number,
    kind: order.kind,
    particulars: said,
  });
  return null;
}

export function obeyOrderPad(railway: Railway, command: OrderCommand): Notice | null {
  if (command.type === 'order') return give(railway, command.to, command.kind, command.particulars);
  const { number } = command;
  const order = openOrder(railway, number);
  if (!order) return notice('refusal.unknown-order', { number });
  if (order.status === 'in-force') return notice('refusal.already-in-force', { number });
  if (command.type === 'withdraw') {
    endOrder(railway, order, 'cancelled');
    return null;
  }
  if (order.status !== 'read-back' || !order.readBack) return notice('refusal.not-read-back', { number });
  if (command.type === 'say-again') {
    const { to, kind, particulars } = order;
    Object.assign(order, { status: 'given', tick: railway.state.tick });
    speak(railway, { type: 'order.corrected', from: DISPATCHER_SEAT, to, number, kind, particulars });
    return null;
  }
  const [wrong] = wronglyRead(order, order.readBack);
  if (wrong) return notice('refusal.read-back-wrong', { number, what: say(`particular.${wrong}`) });
  putInForce(railway, order);
  return null;
}
