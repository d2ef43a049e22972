import { tell } from '../../shared/texts';
import type { Notice } from '../../shared/texts';

/** The user's mistake, not ours: it ends the command with exit 2 and no stack trace. */
export class BadInput extends Error {
  constructor(why: Notice | string) {
    super(typeof why === 'string' ? why : tell(why));
  }
}
