/** The code and its QR code, large enough to project. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { encode } from 'uqr';
import { say } from '../../shared/texts';
import { joinLink } from '../lobby/route';
import { PALETTE } from '../ui/palette';
import { Dialog } from './dialog';
import type { PanelProps } from './panel';

const isLoopback = (address: string): boolean =>
  /^(localhost|127\.[\d.]+|\[::1\])$/.test(new URL(address).hostname);

function QrCode({ link }: { link: string }): JSX.Element {
  const { size, squares } = useMemo(() => {
    const code = encode(link, { ecc: 'M', border: 4 });
    const dark = code.data.flatMap((row, y) => row.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : '')));
    return { size: code.size, squares: dark.join('') };
  }, [link]);
  return (
    <svg
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
      role="img"
      aria-label={say('shell.join-card.qr')}
    >
      <rect width={size} height={size} fill={PALETTE.lampWhite} />
      <path d={squares} fill={PALETTE.night} />
    </svg>
  );
}

export function JoinCard({ scene: { status, addresses }, onClose }: PanelProps): JSX.Element {
  // The instructor's own address serves the class too, unless it is one that means "this computer".
  const here = new URL('.', location.href).href.slice(0, -1);
  const choices = isLoopback(here) ? addresses : [here];
  const [address = here, setAddress] = useState(choices[0]);
  return (
    <Dialog title={say('shell.join-card')} class="shell-join-card" onClose={onClose}>
      <div class="shell-join-ways">
        <div>
          <p class="plate">{say('shell.join-card.open')}</p>
          <p class="shell-join-address figures">{address}</p>
          <p class="plate">{say('shell.join-card.type')}</p>
          <p class="shell-join-code figures">{status.code}</p>
          {isLoopback(address) && <p class="form-problem">{say('shell.join-card.local-only')}</p>}
        </div>
        <QrCode link={joinLink(address, status.code)} />
      </div>
      <ul class="shell-join-names" aria-label={say('shell.roster.trainees')}>
        {status.members.length === 0 && <li class="muted">{say('shell.roster.empty')}</li>}
        {status.members.map(({ id, name }) => (
          <li key={id}>{name}</li>
        ))}
      </ul>
      <div class="shell-actions">
        {choices.length > 1 && (
          <label class="shell-check">
            {say('shell.join-card.network')}
            <select value={address} onChange={(event) => setAddress(event.currentTarget.value)}>
              {choices.map((choice) => (
                <option key={choice}>{choice}</option>
              ))}
            </select>
          </label>
        )}
        <button class="primary" autofocus onClick={onClose}>
          {say('shell.join-card.done')}
        </button>
      </div>
    </Dialog>
  );
}
