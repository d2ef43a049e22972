import type { Notice } from '../../shared/texts';

/** From least to most pressing. */
export const URGENCIES = ['calm', 'act', 'alarm'] as const;
export type Urgency = (typeof URGENCIES)[number];

export interface Advice {
  urgency: Urgency;
  /** What is going on. It is read aloud whenever it changes, so it holds no running figure. */
  what: Notice;
  /** What to do about it. */
  todo: Notice;
}

export const calm = (what: Notice, todo: Notice): Advice => ({ urgency: 'calm', what, todo });
export const act = (what: Notice, todo: Notice): Advice => ({ urgency: 'act', what, todo });
export const alarm = (what: Notice, todo: Notice): Advice => ({ urgency: 'alarm', what, todo });
