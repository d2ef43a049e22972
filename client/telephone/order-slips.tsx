/** The orders of a driver or keeper, as written slips. One that is new has a blank form for its read-back. */
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { CallCommand } from '../../shared/commands';
import { describeOrder } from '../../shared/describe';
import { ORDER_PARTICULARS, isOpen, type Order } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { say, tell, type Notice } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import { returnToDesk, useKeys } from '../ui/keys';
import { ParticularFields } from './particular-fields';
import { readParticulars, respelt, type Typed } from './particulars';
import './order-slips.css';

/** A slip stays this long after its order has ended, so that the end is seen. */
const LINGERS_S = 20;
const RANK: Record<Order['status'], number> = {
  given: 0,
  'read-back': 1,
  'in-force': 2,
  done: 3,
  cancelled: 3,
};

interface OrderSlipsProps {
  sheet: Sheet;
  orders: Order[];
  tick: number;
  /** A driver reads back only at a stand. */
  moving?: boolean;
  readOnly: boolean;
  send: (command: CallCommand) => void;
}

function ReadBackForm({ sheet, order, moving, send }: OrderSlipsProps & { order: Order }): JSX.Element {
  const keys = ORDER_PARTICULARS[order.kind];
  const [typed, setTyped] = useState<Typed>({});
  const [problem, setProblem] = useState<Notice | null>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    const read = readParticulars(keys, respelt(sheet, keys, typed));
    setProblem(read.problem);
    if (read.problem) return;
    send({ type: 'read-back', number: order.number, particulars: read.given });
    returnToDesk();
  };
  // A form under the hand of a driver who has yet to stop would take the keys that brake.
  if (moving) return <p class="slip-note">{say('slip.moving')}</p>;
  return (
    <form onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && returnToDesk()}>
      <ParticularFields
        {...{ sheet, keys, typed }}
        spelt={['signal', 'train', 'points']}
        onChange={(change) => setTyped({ ...typed, ...change })}
      />
      <div class="form-foot">
        <p role="status" class={problem || order.readBack ? 'slip-note wrong' : 'slip-note'}>
          {problem ? tell(problem) : say(order.readBack ? 'slip.again' : 'slip.how')}
        </p>
        <button class="primary" aria-keyshortcuts="O">
          {say('slip.read-back')}
        </button>
      </div>
    </form>
  );
}

export function OrderSlips(props: OrderSlipsProps): JSX.Element {
  const { orders, tick, readOnly } = props;
  const box = useRef<HTMLDivElement>(null);
  useKeys(
    { o: { press: () => box.current?.querySelector<HTMLElement>('input, select')?.focus() } },
    !readOnly,
  );
  const shown = orders
    .filter((order) => isOpen(order) || toSeconds(tick - order.tick) < LINGERS_S)
    .sort((a, b) => RANK[a.status] - RANK[b.status]);
  return (
    <div ref={box} class="slips" role="group" aria-label={say('slip.list')}>
      {shown.map((order) => {
        const { number, status, kind, particulars } = order;
        const name = say('slip.number', { number });
        return (
          <article key={number} class={`slip ${status}`} aria-label={name}>
            <header>
              <h2 class="plate">{name}</h2>
              <mark class={status}>{say(`slip.status.${status}`)}</mark>
            </header>
            <p class="slip-words">{describeOrder(kind, particulars)}</p>
            {status === 'given' && !readOnly && <ReadBackForm key={order.tick} {...props} order={order} />}
            {status === 'read-back' && <p class="slip-note">{say('slip.waiting')}</p>}
          </article>
        );
      })}
    </div>
  );
}
