import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { say } from '../../shared/texts';
import { toKmh } from '../../shared/units';
import type { Stock } from '../../shared/stock';
import type { CabDisplay } from '../../shared/views';
import { Band, Graduations, Meter, Needle, RimMark, pointOn, type Scale } from '../ui/dial';

const bezel = <circle r="97" fill="var(--night)" stroke="var(--steel)" stroke-width="6" />;

/** A ring, so that it differs from the allowed speed's pointer by more than colour. */
function TargetMark({ scale, kmh }: { scale: Scale; kmh: number }): JSX.Element {
  const { x, y } = pointOn(scale, kmh, 95);
  return <circle cx={x} cy={y} r="6" fill="var(--night)" stroke="var(--lamp-yellow)" stroke-width="3.5" />;
}

interface SpeedometerProps {
  stock: Stock;
  speedMps: number;
  limitKmh: number;
  cab: CabDisplay | null;
}

export function Speedometer({ stock, speedMps, limitKmh, cab }: SpeedometerProps): JSX.Element {
  const max = Math.ceil((stock.topSpeedKmh + 10) / 20) * 20;
  const scale = useMemo((): Scale => ({ max, sweepDeg: 250, tickEvery: 10, numberEvery: 20 }), [max]);
  const kmh = toKmh(Math.abs(speedMps));
  const allowedKmh = cab?.allowedKmh ?? null;
  const allowed = Math.floor(allowedKmh ?? 0);
  const reading = say(allowedKmh === null ? 'driver.speed.reading' : 'driver.speed.supervised', {
    kmh: Math.round(kmh),
    limit: limitKmh,
    allowed,
  });
  return (
    <Meter class="cab-speedometer" label={say('driver.speed')} reading={reading} scale={scale} value={kmh}>
      {bezel}
      <Band
        scale={scale}
        from={Math.min(limitKmh, allowedKmh ?? limitKmh)}
        to={max}
        colour="color-mix(in srgb, var(--lamp-red) 55%, var(--night))"
      />
      <Graduations scale={scale} />
      {allowedKmh === null ? (
        <RimMark scale={scale} value={limitKmh} colour="var(--lamp-red)" />
      ) : (
        <>
          {cab?.target && <TargetMark scale={scale} kmh={cab.target.kmh} />}
          <RimMark scale={scale} value={allowedKmh} colour="var(--lamp-yellow)" />
          <text class="cab-allowed" y="74">
            {say('driver.cab.allowed', { kmh: allowed })}
          </text>
        </>
      )}
      <text class="cab-speed" y={allowedKmh === null ? 52 : 46}>
        {Math.round(kmh)}
      </text>
      <text class="cab-unit" y={allowedKmh === null ? 78 : -28}>
        {say('driver.kmh')}
      </text>
      <Needle scale={scale} value={kmh} />
    </Meter>
  );
}

export function LimitSign({ kmh }: { kmh: number }): JSX.Element {
  return (
    <p class="cab-limit">
      <span class="plate">{say('driver.limit')}</span> <b>{kmh}</b>
    </p>
  );
}

/** In per cent of the full service brake; only the emergency brake goes beyond. */
const BRAKE_SCALE: Scale = { max: 150, sweepDeg: 230, tickEvery: 10, numberEvery: 50 };

export function BrakeGauge({ applied }: { applied: number }): JSX.Element {
  const percent = applied * 100;
  const reading = say('driver.brake-gauge.reading', { percent: Math.round(percent) });
  return (
    <Meter
      class="cab-brake-gauge"
      label={say('driver.brake-gauge')}
      reading={reading}
      scale={BRAKE_SCALE}
      value={percent}
    >
      {bezel}
      <Band scale={BRAKE_SCALE} from={100} to={BRAKE_SCALE.max} colour="var(--brick)" />
      <Graduations scale={BRAKE_SCALE} />
      <text class="cab-unit" y="62">
        {say('driver.brake-gauge.face')}
      </text>
      <Needle scale={BRAKE_SCALE} value={percent} />
    </Meter>
  );
}
