/** The cab-control display. The speed that it allows is also on the speedometer's rim. */
import type { JSX } from 'preact';
import { FARTHEST_TARGET_M } from '../../shared/cab';
import type { DriverCommand } from '../../shared/commands';
import { notice, say, tell, type Notice } from '../../shared/texts';
import type { CabDisplay } from '../../shared/views';
import type { Urgency } from '../ui/advice';
import { UrgencySign } from '../ui/advice-bar';
import { useKeys } from '../ui/keys';
import { PilotLamp } from './pilot-lamp';
import './cab-unit.css';

const BAR_MARKS_M = [0, 100, 500, 1000, 2000, 3000];
/** A square-root scale, so that the last hundred metres can still be seen to run out. */
const alongBar = (metres: number): string => `${Math.sqrt(Math.min(1, metres / FARTHEST_TARGET_M)) * 100}%`;

function message(cab: CabDisplay | null): [Urgency, Notice] {
  if (!cab) return ['calm', notice('driver.cab.says.off')];
  if (cab.brake && (cab.alarmS === null || cab.alarmS === 0))
    return ['alarm', notice(`driver.cab.says.brake.${cab.brake}`)];
  if (cab.alarmS !== null) return ['alarm', notice('driver.cab.says.alarm', { seconds: cab.alarmS })];
  if (cab.allowedKmh === null) return ['act', notice('driver.cab.says.by-signals')];
  if (cab.held) return ['calm', notice('driver.cab.says.held')];
  if (cab.warning) return ['alarm', notice('driver.cab.says.warning')];
  if (cab.announcing && cab.target) {
    const { kmh } = cab.target;
    return ['act', notice(kmh === 0 ? 'driver.cab.says.to-stop' : 'driver.cab.says.to-limit', { kmh })];
  }
  return ['calm', notice('driver.cab.says.supervising')];
}

function TargetWindow({ target }: Pick<CabDisplay, 'target'>): JSX.Element {
  const metres = target?.distanceM ?? 0;
  return (
    <div class="cab-target">
      <p>
        <small>{say('driver.cab.target')}</small> <b>{target?.kmh ?? '–'}</b>{' '}
        <small>{say('driver.kmh')}</small>
      </p>
      <div
        class="cab-distance"
        role="meter"
        aria-label={say('driver.cab.distance')}
        aria-valuemin={0}
        aria-valuemax={FARTHEST_TARGET_M}
        aria-valuenow={metres}
        aria-valuetext={say(target ? 'driver.metres' : 'driver.cab.no-target', { metres })}
      >
        <b>{say(target ? 'driver.metres' : 'driver.cab.no-target', { metres })}</b>
        <div class="cab-distance-bar" style={{ '--along': alongBar(metres) }} />
        <div class="cab-distance-marks">
          {BAR_MARKS_M.map((markM) => (
            <span key={markM} style={{ left: alongBar(markM) }}>
              {markM < 1000 ? markM : say('driver.cab.mark.km', { km: markM / 1000 })}
            </span>
          ))}
        </div>
      </div>
    </div>
  );
}

interface CabUnitProps {
  /** Null while the train is not on the line. */
  cab: CabDisplay | null;
  standing: boolean;
  disabled: boolean;
  send: (command: DriverCommand) => void;
  telegramOpen: boolean;
  onTelegram: () => void;
}

export function CabUnit({
  cab,
  standing,
  disabled,
  send,
  telegramOpen,
  onTelegram,
}: CabUnitProps): JSX.Element {
  const [urgency, words] = message(cab);
  const alarm = cab !== null && cab.alarmS !== null;
  const brake = cab?.brake ?? null;
  const buttons = [
    { name: 'acknowledge', key: 'Q', due: alarm },
    { name: 'reset', key: 'C', due: standing && brake !== null && brake !== 'limit' },
  ] as const;
  useKeys(
    Object.fromEntries(
      buttons.map(({ name, key }) => [key.toLowerCase(), { press: () => send({ type: `cab-${name}` }) }]),
    ),
    !disabled,
  );
  useKeys({ t: { press: onTelegram } }, true);

  return (
    <section class="cab-control" aria-label={say('driver.cab')}>
      <header>
        <h2 class="plate">{say('driver.cab')}</h2>
        <button type="button" aria-expanded={telegramOpen} aria-keyshortcuts="T" onClick={onTelegram}>
          {say('telegram.open')} <kbd aria-hidden="true">T</kbd>
        </button>
      </header>
      <TargetWindow target={cab?.target ?? null} />
      {/* The advice line announces each of these, without the running seconds. */}
      <p class={`cab-message ${urgency}`}>
        <UrgencySign urgency={urgency} />
        {tell(words)}
      </p>
      <div class="cab-control-lamps">
        <PilotLamp
          name="driver.cab.lamp.announcing"
          colour="white"
          lit={!standing && (cab?.announcing ?? false)}
        />
        <PilotLamp name="driver.cab.lamp.warning" colour="yellow" lit={cab?.warning ?? false} />
        <PilotLamp name="driver.cab.lamp.brake" colour="red" lit={brake !== null || (cab?.held ?? false)} />
        <PilotLamp name="driver.cab.lamp.alarm" colour="red" lit={alarm} />
      </div>
      <div class="cab-control-buttons">
        {buttons.map(({ name, key, due }) => (
          <button
            key={name}
            type="button"
            class={due ? 'primary' : undefined}
            aria-keyshortcuts={key}
            disabled={disabled || !due}
            onClick={() => send({ type: `cab-${name}` })}
          >
            {say(`driver.cab.${name}`)} <kbd aria-hidden="true">{key}</kbd>
          </button>
        ))}
      </div>
    </section>
  );
}
