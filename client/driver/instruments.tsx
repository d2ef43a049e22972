import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { say } from '../../shared/texts';
import { toKmh } from '../../shared/units';
import type { Stock } from '../../shared/stock';
import { Band, Graduations, Meter, Needle, RimMark, type Scale } from '../ui/dial';

const bezel = <circle r="97" fill="var(--night)" stroke="var(--steel)" stroke-width="6" />;

interface SpeedometerProps {
  stock: Stock;
  speedMps: number;
  limitKmh: number;
}

export function Speedometer({ stock, speedMps, limitKmh }: SpeedometerProps): JSX.Element {
  const max = Math.ceil((stock.topSpeedKmh + 10) / 20) * 20;
  const scale = useMemo((): Scale => ({ max, sweepDeg: 250, tickEvery: 10, numberEvery: 20 }), [max]);
  const kmh = toKmh(Math.abs(speedMps));
  const reading = say('driver.speed.reading', { kmh: Math.round(kmh), limit: limitKmh });
  return (
    <Meter class="cab-speedometer" label={say('driver.speed')} reading={reading} scale={scale} value={kmh}>
      {bezel}
      <Band
        scale={scale}
        from={limitKmh}
        to={max}
        colour="color-mix(in srgb, var(--lamp-red) 55%, var(--night))"
      />
      <Graduations scale={scale} />
      <RimMark scale={scale} value={limitKmh} colour="var(--lamp-red)" />
      <text class="cab-speed" y="52">
        {Math.round(kmh)}
      </text>
      <text class="cab-unit" y="78">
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
