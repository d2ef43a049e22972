import { useMemo, useRef } from 'preact/hooks';
import { extendLog, type Heard } from './log';

export function useLog(latest: Heard[]): Heard[] {
  const log = useRef<Heard[]>([]);
  return useMemo(() => (log.current = extendLog(log.current, latest)), [latest]);
}
