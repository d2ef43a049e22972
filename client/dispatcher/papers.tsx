/** The middle of the office desk: the train graph, or the papers that are needed when something fails. */
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { DispatcherCommand } from '../../shared/commands';
import { isOpen } from '../../shared/rules';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { returnToDesk } from '../ui/keys';
import { ByHand } from './by-hand';
import { OrderBook } from './order-book';
import { OrderPad } from './order-pad';
import './papers.css';
import { TrainGraph } from './train-graph';

const TABS = ['graph', 'pad', 'orders', 'by-hand'] as const;

export interface Paper {
  tab: (typeof TABS)[number];
  /** The seat to write an order to. */
  to?: string;
  /** It was opened from elsewhere, so the keyboard goes to it. */
  focus?: boolean;
}

interface PapersProps {
  sheet: Sheet;
  view: DispatcherView;
  paper: Paper;
  disabled: boolean;
  onPaper: (paper: Paper) => void;
  send: (command: DispatcherCommand) => void;
}

export function Papers({ sheet, view, paper, disabled, onPaper, send }: PapersProps): JSX.Element {
  const { tab, to = '' } = paper;
  const { orders, trains } = view;
  const open = orders.filter(isOpen);
  const toCheck = open.filter(({ status }) => status === 'read-back').length;

  // The pad is put away only once its order is in the book, so a refused one can be mended.
  const newest = orders.at(-1)?.number;
  useEffect(() => {
    if (tab !== 'pad') return;
    onPaper({ tab: 'orders' });
    returnToDesk();
  }, [newest]);
  useEffect(() => {
    if (toCheck > 0 && tab === 'graph' && !disabled) onPaper({ tab: 'orders' });
  }, [toCheck]);

  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (paper.focus) box.current?.querySelector<HTMLElement>('select, ul')?.focus();
  }, [paper]);

  return (
    <section class="panel papers" onKeyDown={({ key }) => key === 'Escape' && returnToDesk()}>
      <div role="tablist" aria-label={say('office.tabs')}>
        {TABS.map((each) => (
          <button
            key={each}
            role="tab"
            class={each === 'orders' && toCheck > 0 ? 'calling' : undefined}
            aria-selected={each === tab}
            onClick={() => onPaper({ tab: each })}
          >
            {say(`office.tab.${each}`)} {each === 'orders' && open.length > 0 && <b>{open.length}</b>}
          </button>
        ))}
      </div>
      <div ref={box} role="tabpanel" aria-label={say(`office.tab.${tab}`)}>
        {tab === 'graph' && <TrainGraph {...{ sheet, trains }} nowS={Math.floor(toSeconds(view.tick))} />}
        {tab === 'pad' && <OrderPad key={to} firstTo={to} {...{ sheet, view, disabled, send }} />}
        {tab === 'orders' && <OrderBook {...{ orders, disabled, send }} />}
        {tab === 'by-hand' && <ByHand {...{ sheet, view, disabled, send }} />}
      </div>
    </section>
  );
}
