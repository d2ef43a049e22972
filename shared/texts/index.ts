/** Refusals, notices and problems travel as a key with parameters, and are put into words at the edge. */
import { account } from './account';
import { dispatcher } from './dispatcher';
import { driver } from './driver';
import { driverAdvice } from './driver-advice';
import { faults } from './faults';
import { instructor } from './instructor';
import { keeper } from './keeper';
import { lobby } from './lobby';
import { office } from './office';
import { problems } from './problems';
import { refusals } from './refusals';
import { rooms } from './rooms';
import { rules } from './rules';
import { telephone } from './telephone';

const english = {
  ...account,
  ...dispatcher,
  ...driver,
  ...driverAdvice,
  ...faults,
  ...instructor,
  ...keeper,
  ...lobby,
  ...office,
  ...problems,
  ...refusals,
  ...rooms,
  ...rules,
  ...telephone,
};

export type TextKey = keyof typeof english;
export type TextParams = Record<string, string | number>;

export const isTextKey = (key: string): key is TextKey => Object.hasOwn(english, key);

export interface Notice {
  key: TextKey;
  params?: TextParams;
}

export const notice = (key: TextKey, params?: TextParams): Notice => (params ? { key, params } : { key });

/** Fills each `{name}` in one pass, so that a value which looks like a placeholder stays as it is. */
export function say(key: TextKey, params: TextParams = {}): string {
  return english[key].replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    String(params[name] ?? placeholder),
  );
}

export const tell = (what: Notice): string => say(what.key, what.params);
