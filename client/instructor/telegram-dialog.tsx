import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CabSystem } from '../../shared/cab';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { TrueTrain } from '../../shared/views';
import { TelegramSheet } from '../cab/telegram-sheet';
import { Dialog } from '../shell/dialog';

interface TelegramDialogProps {
  sheet: Sheet;
  system: CabSystem;
  onLine: TrueTrain[];
  /** The train to begin with, if it is fitted. */
  chosen: string | undefined;
  onClose: () => void;
}

export function TelegramDialog({ sheet, system, onLine, chosen, onClose }: TelegramDialogProps): JSX.Element {
  const fitted = sheet.trains.filter(({ cab }) => cab).map(({ id }) => id);
  const listening = onLine.filter(({ cab }) => cab !== null);
  const [id, setId] = useState(fitted.find((each) => each === chosen) ?? listening[0]?.train ?? fitted[0]);
  const heard = listening.find(({ train }) => train === id)?.cab?.heard ?? null;
  return (
    <Dialog title={say('instructor.telegrams')} class="shell-wide" onClose={onClose}>
      <label class="telegram-train">
        {say('instructor.telegrams.train')}
        <select value={id} onChange={(event) => setId(event.currentTarget.value)}>
          {fitted.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </label>
      <TelegramSheet {...{ sheet, system, heard }} />
    </Dialog>
  );
}
