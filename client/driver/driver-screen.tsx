import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { at } from '../../shared/lists';
import { driverSeat } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { DriverView } from '../../shared/views';
import { TelegramSheet } from '../cab/telegram-sheet';
import { OrderSlips } from '../telephone/order-slips';
import { Telephone } from '../telephone/telephone';
import { AdviceBar } from '../ui/advice-bar';
import { KeyButton } from '../ui/key-button';
import type { ScreenProps } from '../ui/screen';
import { Stage } from '../ui/stage';
import { advise } from './advise';
import { CabUnit } from './cab-unit';
import { Desk } from './desk';
import { owedReport, reportHints } from './duties';
import { GroundWork } from './ground-work';
import { FRESH_MEMORY, onSightKmh, remember } from './memory';
import { fromLookout } from './movement';
import { CabScene } from './outlook/cab-scene';
import type { Cab } from './road-ahead';
import { limitHereKmh } from './route';
import { RouteStrip } from './route-strip';
import { SignalSight } from './signal-sight';
import { useHandles } from './use-handles';
import './driver-screen.css';

export { briefing } from './briefing';

function TrainCard({ cab: { sheet, train, view } }: { cab: Cab }): JSX.Element {
  const { stations } = sheet.line;
  return (
    <p class="cab-train cab-card">
      <b>
        {say('driver.train', {
          train: train.id,
          from: at(stations, train.from).name,
          to: at(stations, train.to).name,
        })}
      </b>
      <span>
        {say('driver.train.details', {
          stock: say(`driver.stock.${train.stock.name}`),
          metres: Math.round(train.stock.lengthM),
          km: (view.eyeM / 1000).toFixed(1),
        })}
      </span>
      {view.facing !== train.heading && <em>{say('driver.looking-back')}</em>}
      {(view.coupling === 'hauling' || view.coupling === 'hauled') && (
        <em>{say(`driver.coupling.${view.coupling}`)}</em>
      )}
    </p>
  );
}

function CabScreen({ sheet, view, pace, send, readOnly }: ScreenProps<DriverView>): JSX.Element {
  const train = at(
    sheet.trains,
    sheet.trains.findIndex((booked) => booked.id === view.train),
  );
  const memory = useRef(FRESH_MEMORY);
  memory.current = remember(memory.current, sheet.line, view);
  const grip = useHandles(view.handles, send);
  const cab: Cab = { sheet, train, view: { ...view, handles: grip.read() }, memory: memory.current };
  const limitKmh = limitHereKmh(sheet.line, train, view, onSightKmh(view, cab.memory));
  const disabled = readOnly || view.status !== 'running';
  const [telegramOpen, setTelegramOpen] = useState(false);
  const advice = advise(cab);

  return (
    <div class="driver-screen">
      <Telephone
        {...{ sheet, view, send }}
        seat={readOnly ? null : driverSeat(view.train)}
        hints={() => reportHints(cab)}
        reportDue={owedReport(cab) !== null}
      >
        <KeyButton
          shortcut="P"
          due={view.asked || advice.todo.key === 'driver.todo.call'}
          disabled={readOnly || view.status === 'waiting' || view.status === 'finished'}
          onPress={() => send({ type: 'position' })}
        >
          {say('driver.call-position')}
        </KeyButton>
      </Telephone>
      <div class="cab-front">
        <div class={`cab-windscreen ${view.status}`}>
          <Stage scene={CabScene} props={{ sheet, train, view, pace }} label={say('driver.windscreen')} />
          <div class="cab-papers">
            <TrainCard cab={cab} />
            <OrderSlips
              {...{ sheet, readOnly, send }}
              orders={view.orders}
              tick={view.tick}
              moving={view.speedMps !== 0}
            />
          </div>
          <SignalSight cab={fromLookout(cab)} />
          <GroundWork {...{ cab, disabled, send }} />
          {view.status !== 'running' && (
            <p class="cab-banner cab-card">
              {say(`driver.banner.${view.withdrawn ? 'wrecked' : view.status}`)}
            </p>
          )}
          {view.task && (
            <p class="cab-banner cab-card">{say('driver.banner.task', { seconds: view.task.leftS })}</p>
          )}
        </div>
        {telegramOpen && sheet.systems.cab && (
          <section class="cab-telegram panel" aria-label={say('telegram.last')}>
            <h2 class="plate">{say('telegram.last')}</h2>
            <TelegramSheet sheet={sheet} system={sheet.systems.cab} heard={view.cab?.heard ?? null} />
          </section>
        )}
      </div>
      <AdviceBar advice={advice}>
        {view.forcedBrakes.includes('magnet') && (
          <button
            type="button"
            class="primary"
            aria-keyshortcuts="M"
            disabled={disabled}
            onClick={() => send({ type: 'magnet-reset' })}
          >
            {say('driver.magnet-reset')} <kbd aria-hidden="true">M</kbd>
          </button>
        )}
      </AdviceBar>
      <Desk stock={train.stock} view={view} limitKmh={limitKmh} grip={grip} disabled={disabled} send={send}>
        {train.cab && (
          <CabUnit
            {...{ disabled, send, telegramOpen }}
            cab={view.cab}
            standing={view.speedMps === 0}
            onTelegram={() => setTelegramOpen(!telegramOpen)}
          />
        )}
      </Desk>
      <RouteStrip cab={cab} />
    </div>
  );
}

/** What the driver remembers belongs to one train, so another train gets a fresh cab. */
export function DriverScreen(props: ScreenProps<DriverView>): JSX.Element {
  return <CabScreen key={props.view.train} {...props} />;
}
