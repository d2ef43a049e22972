/** The orders that have been given. A read-back stands beside its order, unmarked: hearing the difference is the job. */
import type { JSX } from 'preact';
import type { DispatcherCommand } from '../../shared/commands';
import { describeOrder, describeSpeaker } from '../../shared/describe';
import { ORDER_PARTICULARS, inForce, isOpen, type Order } from '../../shared/rules';
import { say } from '../../shared/texts';

interface OrderBookProps {
  orders: Order[];
  disabled: boolean;
  send: (command: DispatcherCommand) => void;
}

const RANK: Record<Order['status'], number> = {
  'read-back': 0,
  given: 1,
  'in-force': 2,
  done: 3,
  cancelled: 3,
};

function Comparison({ order: { kind, particulars, readBack } }: { order: Order }): JSX.Element {
  const keys = ORDER_PARTICULARS[kind];
  const rows = [
    ['book.ordered', particulars],
    ['book.read-back', readBack ?? {}],
  ] as const;
  return (
    <table>
      <thead>
        <tr>
          <td />
          {keys.map((key) => (
            <th key={key}>{say(`particular.${key}`)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, said]) => (
          <tr key={name}>
            <th scope="row">{say(name)}</th>
            {keys.map((key) => (
              <td key={key}>{said[key] ?? '…'}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function actionsFor(order: Order, orders: Order[]): DispatcherCommand[] {
  const { number, status, to } = order;
  if (status === 'given') return [{ type: 'withdraw', number }];
  if (status === 'read-back')
    return (['confirm', 'say-again', 'withdraw'] as const).map((type) => ({ type, number }));
  const cancelling = orders.some((other) => isOpen(other) && other.particulars.order === number);
  return inForce([order]).length > 0 && !cancelling
    ? [{ type: 'order', to, kind: 'cancel', particulars: { order: number } }]
    : [];
}

const ACTIONS = ['confirm', 'say-again', 'withdraw'] as const;

export function OrderBook({ orders, disabled, send }: OrderBookProps): JSX.Element {
  // The oldest read-back stays on top, so that a new one does not slide under the pointer.
  const sorted = orders.toSorted(
    (a, b) =>
      RANK[a.status] - RANK[b.status] || (a.status === 'read-back' ? a.tick - b.tick : b.number - a.number),
  );
  return (
    <ul class="phone-sheet order-book" aria-label={say('office.tab.orders')} tabIndex={0}>
      {sorted.map((order) => {
        const { number, to, status, kind, particulars } = order;
        return (
          <li key={number} class={status}>
            <p>
              <b>{say('book.order', { number, to: describeSpeaker(to) })}</b>{' '}
              <mark class={status}>{say(`slip.status.${status}`)}</mark>
              <br />
              {describeOrder(kind, particulars)}
            </p>
            {status === 'read-back' && <Comparison order={order} />}
            <div class="order-actions">
              {actionsFor(order, orders).map((command) => {
                const action = ACTIONS.find((each) => each === command.type) ?? 'cancel';
                return (
                  <button
                    key={action}
                    aria-label={say(`book.${action}.name`, { number })}
                    disabled={disabled}
                    onClick={() => send(command)}
                  >
                    {say(`book.${action}`)}
                  </button>
                );
              })}
            </div>
          </li>
        );
      })}
      {orders.length === 0 && <li>{say('book.none')}</li>}
    </ul>
  );
}
