/** The train as its driver handles it: from whichever end leads, and with the brakes that it seems to have. */
import { signOf } from '../../../../shared/line';
import type { Line } from '../../../../shared/line';
import type { BookedTrain, Sheet, Weather } from '../../../../shared/sheet';
import type { DriverView } from '../../../../shared/views';
import { openReport } from '../telephone';

/** A driver who cannot tell weak brakes from greasy rails allows for the worse of the two. */
const POOR_BRAKES = { share: 0.5, mostMps2: 0.24 };

export interface Running {
  line: Line;
  weather: Weather;
  train: BookedTrain;
  view: DriverView;
}

export function runningOf({ line, weather }: Sheet, booked: BookedTrain, view: DriverView): Running {
  let train = booked;
  if (openReport(view, 'poor-braking')) {
    const { stock } = train;
    const serviceBrakeMps2 = Math.min(POOR_BRAKES.share * stock.serviceBrakeMps2, POOR_BRAKES.mostMps2);
    train = { ...train, stock: { ...stock, serviceBrakeMps2 } };
  }
  if (view.facing === train.heading && view.eyeM === view.frontM) return { line, weather, train, view };
  const speedMps = view.facing === train.heading ? view.speedMps : 0 - view.speedMps;
  return {
    line,
    weather,
    train: { ...train, heading: view.facing },
    view: { ...view, frontM: view.eyeM, speedMps },
  };
}

export const aheadM = ({ train, view }: Running, metres: number): number =>
  signOf(train.heading) * (metres - view.frontM);
