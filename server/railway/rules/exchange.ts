/** The telephone exchange: everything that has been said and still matters, and who heard it. */
import { EVERYONE, isOpen } from '../../../shared/rules';
import type { Order, Report, Said, Telephone } from '../../../shared/rules';
import { INSTRUCTOR_SEAT } from '../../../shared/sheet';
import { toSeconds } from '../../../shared/units';
import type { Railway } from '../state';

const HEARD_KEPT = 30;
const CLOSED_KEPT = 40;

export interface Exchange {
  orders: Order[];
  ordersGiven: number;
  reports: Report[];
  reportsMade: number;
  /** The calls that stand, oldest first, one for each caller. */
  emergencies: NonNullable<Telephone['emergency']>[];
  /** By seat. Each list is replaced whole, never edited, so views can share it. */
  heard: Record<string, Telephone['heard']>;
}

export const createExchange = (): Exchange => ({
  orders: [],
  ordersGiven: 0,
  reports: [],
  reportsMade: 0,
  emergencies: [],
  heard: {},
});

/** Records a thing said. Its two parties hear it, and the instructor listens in. */
export function speak({ scenario, state, output }: Railway, said: Said): void {
  const event = { t: toSeconds(state.tick), ...said };
  output.events.push(event);
  const { heard } = state.exchange;
  for (const { id } of scenario.seats) {
    if (said.to === EVERYONE || [said.from, said.to, INSTRUCTOR_SEAT].includes(id))
      heard[id] = [...(heard[id] ?? []).slice(1 - HEARD_KEPT), event];
  }
}

/** The list less its oldest closed items, once there are many. */
export function tidied<Item>(items: Item[], open: (item: Item) => boolean): Item[] {
  let spare = items.filter((item) => !open(item)).length - CLOSED_KEPT;
  return items.filter((item) => open(item) || spare-- <= 0);
}

export const ordersTo = ({ state }: Railway, seat: string): Order[] =>
  state.exchange.orders.filter(({ to }) => to === seat);

export const openOrder = ({ state }: Railway, number: number): Order | undefined =>
  state.exchange.orders.find((order) => order.number === number && isOpen(order));

export function telephoneOf(
  { state: { exchange } }: Railway,
  seat: string,
  knowsOrder: (order: Order) => boolean,
  knowsReport: (report: Report) => boolean,
): Telephone {
  return {
    orders: exchange.orders.filter(knowsOrder).map((order) => ({ ...order })),
    reports: exchange.reports.filter(knowsReport).map((report) => ({ ...report })),
    emergency: exchange.emergencies.find(({ from }) => from === seat) ?? exchange.emergencies.at(-1) ?? null,
    heard: exchange.heard[seat] ?? [],
  };
}
