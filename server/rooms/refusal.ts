import { notice, tell, type Notice, type TextKey, type TextParams } from '../../shared/texts';

/** A request that may not be done. Whoever catches it tells the sender why; nothing has been changed. */
export class Refusal extends Error {
  readonly notice: Notice;

  constructor(key: TextKey, params?: TextParams) {
    const why = notice(key, params);
    super(tell(why));
    this.notice = why;
  }
}
