/** Holds the connection to a class, and shows its room or the reason why there is none. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Control } from '../../shared/controls';
import { say, tell } from '../../shared/texts';
import { PAGES } from '../lobby/route';
import { Link, type LinkState } from '../net/link';
import { forgetSecret, instructorKey } from '../net/memory';
import { Placard } from './placard';
import { Room } from './room';
import './shell.css';
import './panels.css';

const TOAST_MS = 5000;

interface Toast {
  /** The same words twice are two toasts, and both are announced. */
  serial: number;
  text: string;
  kind: 'refusal' | 'news';
}

export function Shell({ code, secret }: { code: string; secret: string }): JSX.Element {
  const [state, setState] = useState<LinkState>({ link: 'connecting', scene: null });
  const [toast, setToast] = useState<Toast | null>(null);
  const show = (kind: Toast['kind'], text: string): void =>
    setToast((last) => ({ serial: (last?.serial ?? 0) + 1, text, kind }));
  useEffect(() => {
    const timer = setTimeout(() => setToast(null), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast]);

  const link = useMemo(
    () => new Link(code, secret, { changed: setState, refused: (why) => show('refusal', tell(why)) }),
    [code, secret],
  );
  useEffect(() => {
    link.open();
    return () => link.close();
  }, [link]);

  // Someone who chose to go needs no explanation of why they are out.
  const leaving = useRef(false);
  const control = (wanted: Control): void => {
    leaving.current = wanted.type === 'leave' || wanted.type === 'close-class';
    link.control(wanted);
  };
  const toLobby = (): void => location.replace(secret === instructorKey() ? PAGES.instructor : PAGES.join);
  useEffect(() => {
    if (state.link !== 'gone') return;
    forgetSecret(code, secret);
    if (leaving.current) toLobby();
  }, [state.link]);

  const lobbyButton = <button onClick={toLobby}>{say('shell.to-lobby')}</button>;
  if (state.link === 'gone') return <Placard text={tell(state.why)}>{lobbyButton}</Placard>;
  if (state.link === 'elsewhere') {
    return (
      <Placard text={say('shell.gone.elsewhere')}>
        {lobbyButton}
        <button class="primary" onClick={() => link.open()}>
          {say('shell.gone.use-here')}
        </button>
      </Placard>
    );
  }
  if (!state.scene) {
    if (state.link !== 'lost') return <Placard text={say('shell.connecting')} />;
    return <Placard text={say('shell.lost.instructor')}>{lobbyButton}</Placard>;
  }
  return (
    <>
      <Room
        scene={state.scene}
        link={state.link}
        send={link.command}
        control={control}
        announce={(text) => show('news', text)}
      />
      <div class="shell-toasts" aria-live="assertive">
        {toast && (
          <p key={toast.serial} class={`shell-toast shell-toast-${toast.kind}`}>
            {toast.text}
          </p>
        )}
      </div>
    </>
  );
}
