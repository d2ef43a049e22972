/** What the invention saved: the bits that a train last heard, above the two kinds of telegram. */
import type { JSX } from 'preact';
import { callsPerS, TELEGRAM_BITS, telegramBits, TELEGRAMS, type CabSystem } from '../../shared/cab';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { CabDisplay } from '../../shared/views';
import { FIELD_NAMES, fieldTitle, readFields } from './telegram-fields';
import './telegram.css';

function Comparison({ system }: { system: CabSystem }): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{say('telegram.kind')}</th>
          <th scope="col">{say('telegram.layout')}</th>
          <th scope="col">{say('telegram.bits')}</th>
          <th scope="col">{say('telegram.calls', { rate: system.bitsPerS })}</th>
        </tr>
      </thead>
      <tbody>
        {TELEGRAMS.map((kind) => (
          <tr key={kind}>
            <th scope="row">
              {say(`telegram.kind.${kind}`)}{' '}
              {kind === system.telegram && <mark>{say('telegram.in-use')}</mark>}
            </th>
            <td>
              <div class="telegram-layout">
                {FIELD_NAMES.map((name) => (
                  <span
                    key={name}
                    class={name}
                    title={fieldTitle(kind, name)}
                    style={{ '--bits': TELEGRAM_BITS[kind][name] }}
                  >
                    {TELEGRAM_BITS[kind][name]}
                  </span>
                ))}
              </div>
            </td>
            <td class="figures">{telegramBits(kind)}</td>
            <td class="figures">{callsPerS(kind, system.bitsPerS)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface TelegramSheetProps {
  sheet: Sheet;
  system: CabSystem;
  heard: CabDisplay['heard'];
}

export function TelegramSheet({ sheet, system, heard }: TelegramSheetProps): JSX.Element {
  return (
    <div class="telegram">
      {heard ? (
        <dl>
          {readFields(sheet, system.telegram, heard).map(({ name, bits, meaning }) => (
            <div key={name} class={name}>
              <dt>{fieldTitle(system.telegram, name)}</dt>
              <dd class="telegram-bits figures">{bits}</dd>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
      ) : (
        <p>{say('telegram.none')}</p>
      )}
      <Comparison system={system} />
      <p class="muted">{say('telegram.why')}</p>
    </div>
  );
}
