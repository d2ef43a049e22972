import type { JSX } from 'preact';
import { SIDES, signOf } from '../../shared/line';
import { say } from '../../shared/texts';
import type { Sighting } from './sightings';

/** Nearer than this, a train is in the picture itself. */
const IN_PICTURE_M = 60;

/** The end of the train that is toward the keeper, with its lamps. */
function TrainEnd({ sighting: { train, side } }: { sighting: Sighting }): JSX.Element {
  const tail = side === train.heading;
  const paint = train.stock === 'freight' && !tail && train.headlamp ? 'enamel' : train.stock;
  return (
    <svg viewBox="0 0 36 44" aria-hidden="true">
      <path d="M4 38V10q0-7 14-7t14 7v28z" fill={`var(--${paint})`} stroke="var(--steel)" />
      {paint !== 'freight' && <path d="M8 12h9v8H8zM19 12h9v8h-9z" fill="var(--night)" />}
      <path d="M8 39h4v4H8zM24 39h4v4h-4z" fill="var(--steel-dark)" />
      {tail && train.tailLamp && (
        <circle cx="25" cy="30" r="4.5" fill="var(--lamp-red)" stroke="var(--lamp-white)" />
      )}
      {!tail &&
        train.headlamp &&
        [10, 26].map((x) => <circle key={x} cx={x} cy="30" r="3" fill="var(--lamp-white)" />)}
    </svg>
  );
}

function lampWords({ train, side }: Sighting): string {
  if (side === train.heading) return say(train.tailLamp ? 'keeper.far.tail-lamp' : 'keeper.far.no-tail-lamp');
  return say(train.headlamp ? 'keeper.far.headlamps' : 'keeper.far.no-lamps');
}

/** Looking along the line: the nearest train on each side that is in sight but beyond the picture. */
export function FarTrains({ seen }: { seen: Sighting[] }): JSX.Element {
  return (
    <>
      {SIDES.map((side) => {
        const sighting = seen.find((each) => each.side === side && each.distanceM > IN_PICTURE_M);
        const way = Math.sign(sighting?.train.velocityMps ?? 0) * signOf(side);
        return (
          <div key={side} class={`keeper-far ${side}`}>
            <span class="plate">{say(`keeper.side.${side}`)}</span>
            {sighting && (
              <p>
                <TrainEnd sighting={sighting} />
                <span>
                  <b>
                    {say(
                      way === 0
                        ? 'keeper.far.standing'
                        : way > 0
                          ? 'keeper.far.leaving'
                          : 'keeper.far.coming',
                      { metres: Math.round(sighting.distanceM / 10) * 10 },
                    )}
                  </b>
                  {say(`keeper.stock.${sighting.train.stock}`)}, {lampWords(sighting)}
                </span>
              </p>
            )}
          </div>
        );
      })}
    </>
  );
}
