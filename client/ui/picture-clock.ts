import { toSeconds } from '../../shared/units';

/** With no news for this long the picture stops, rather than run on through a lost connection. */
const LONGEST_GUESS_S = 0.4;
/** Long enough to hide uneven updates, and short enough that a pause looks immediate. */
const SETTLING_S = 0.25;

/** Railway time for a picture: it runs evenly although the views arrive in steps. */
export class PictureClock {
  private tick: number | null = null;
  private sinceViewS = 0;
  private shownS = 0;

  /** Call once a frame. Gives the railway seconds by which to carry the view's moving things forward. */
  advance(tick: number, pace: number, frameS: number): number {
    const viewS = toSeconds(tick);
    const restarted = this.tick === null || tick < this.tick;
    this.sinceViewS = tick === this.tick ? this.sinceViewS + frameS : 0;
    this.tick = tick;

    const guessing = this.sinceViewS < LONGEST_GUESS_S;
    const wantedS = viewS + Math.min(this.sinceViewS, LONGEST_GUESS_S) * pace;
    if (guessing) this.shownS += frameS * pace;
    const errorS = wantedS - this.shownS;
    if (restarted || Math.abs(errorS) > Math.max(1, pace)) this.shownS = wantedS;
    else this.shownS += errorS * (1 - Math.exp(-frameS / SETTLING_S));
    return this.shownS - viewS;
  }
}
