/** The train stop just beyond a station's end reader, which keeps trains without responders off the line. */
export interface EntryMagnet {
  armed: boolean;
  signalWasClear: boolean;
}

export const createMagnet = (): EntryMagnet => ({ armed: false, signalWasClear: false });

/** It arms as the start signal clears. */
export function watchSignal(magnet: EntryMagnet, signalClear: boolean): void {
  if (signalClear && !magnet.signalWasClear) magnet.armed = true;
  magnet.signalWasClear = signalClear;
}

export function disarmOnRead(magnet: EntryMagnet): void {
  magnet.armed = false;
}
