/** Writing an order. Its particulars start from what the office knows, and stay as they are until changed by hand. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DispatcherCommand } from '../../shared/commands';
import { describeOrder, describeSpeaker } from '../../shared/describe';
import { at } from '../../shared/lists';
import { KEEPER_ORDER_KINDS, ORDER_KINDS, ORDER_PARTICULARS, type OrderKind } from '../../shared/rules';
import { driverSeat, type Sheet } from '../../shared/sheet';
import { say, tell } from '../../shared/texts';
import type { DispatcherView } from '../../shared/views';
import { Choice, ParticularFields } from '../telephone/particular-fields';
import { asTyped, readParticulars, type Typed } from '../telephone/particulars';
import { suggestKind, suggestParticulars, trainOfSeat } from './suggest-order';

interface OrderPadProps {
  sheet: Sheet;
  view: DispatcherView;
  /** The seat that the pad was opened for. */
  firstTo: string;
  disabled: boolean;
  send: (command: DispatcherCommand) => void;
}

interface Draft {
  to: string;
  kind: OrderKind;
  typed: Typed;
}

function isFitted({ systems, trains, line }: Sheet, train: number, kind: OrderKind): boolean {
  if (kind === 'reset-radio' || kind === 'isolate-radio') return systems.radio !== 'none';
  if (kind === 'flag-crossing' || kind === 'slow-crossing') return line.crossings.length > 0;
  return kind !== 'override-cab' || at(trains, train).cab;
}

/** A double click would give the order twice. */
function onceOnly(event: MouseEvent): void {
  if (event.detail > 1) event.preventDefault();
}

export function OrderPad({ sheet, view, firstTo, disabled, send }: OrderPadProps): JSX.Element {
  const draftFor = (to: string, kind = suggestKind(sheet, view, to)): Draft => {
    return { to, kind, typed: asTyped(suggestParticulars(sheet, view, to, kind)) };
  };
  const [{ to, kind, typed }, setDraft] = useState(() => draftFor(firstTo));
  const running = view.trains.filter(({ status }) => status === 'running');
  const seats = [...running.map(({ train }) => driverSeat(train)), ...new Set(sheet.keepers)];
  const train = trainOfSeat(sheet, to);
  const kinds = train < 0 ? KEEPER_ORDER_KINDS : ORDER_KINDS.filter((each) => isFitted(sheet, train, each));
  const keys = ORDER_PARTICULARS[kind];
  const { given, problem } = readParticulars(keys, typed);
  const addressed = seats.includes(to);

  const submit = (event: Event): void => {
    event.preventDefault();
    if (!problem) send({ type: 'order', to, kind, particulars: given });
  };
  return (
    <form class="order-pad" onSubmit={submit}>
      <div class="fields">
        <Choice
          label={say('pad.to')}
          value={to}
          options={seats.map((seat) => [seat, describeSpeaker(seat)])}
          onChange={(seat) => setDraft(draftFor(seat))}
        />
        {addressed && (
          <Choice
            label={say('pad.kind')}
            value={kind}
            options={kinds.map((each) => [each, say(`order.${each}.title`)])}
            onChange={(value) =>
              setDraft(
                draftFor(
                  to,
                  kinds.find((each) => each === value),
                ),
              )
            }
          />
        )}
      </div>
      {addressed ? (
        <>
          <ParticularFields
            {...{ sheet, keys, typed }}
            onChange={(change) => setDraft({ to, kind, typed: { ...typed, ...change } })}
          />
          <div class="form-foot">
            <p class={problem ? 'form-problem' : 'pad-words'}>
              {problem ? tell(problem) : describeOrder(kind, given)}
            </p>
            <button class="primary" disabled={disabled || problem !== null} onClick={onceOnly}>
              {say('pad.give')}
            </button>
          </div>
          <p class="muted">{say(`pad.rule.${kind}`)}</p>
        </>
      ) : (
        <p class="muted">{say('pad.how')}</p>
      )}
    </form>
  );
}
