import type { JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import type { Command } from '../../shared/commands';
import { INSTRUCTOR_SEAT } from '../../shared/sheet';
import { say } from '../../shared/texts';
import type { Scene } from '../net/link';
import { Placard } from './placard';
import type { SeatModule } from './seat-modules';

interface SeatScreenProps {
  scene: Scene;
  module: SeatModule | 'loading' | 'failed';
  live: boolean;
  send: (command: Command) => void;
}

/** The screen of whichever seat this connection sees. If it breaks, the bar above it goes on working. */
export function SeatScreen({ scene, module, live, send }: SeatScreenProps): JSX.Element | null {
  const [error] = useErrorBoundary((thrown) => console.error(thrown)) as [unknown, unknown];
  const { sheet, view, viewer, status } = scene;
  if (!view) return <Placard text={say('room.failed')} />;
  if (module === 'loading') return <Placard text={say('shell.connecting')} />;
  if (error || module === 'failed') {
    return (
      <Placard text={say('shell.screen-failed')}>
        <button onClick={() => location.reload()}>{say('shell.reload')}</button>
      </Placard>
    );
  }
  const pace = live && status.phase === 'running' ? status.speed : 0;
  const readOnly = viewer.member === null && viewer.seat !== INSTRUCTOR_SEAT;
  return module.draw({ sheet, view, pace, send, readOnly });
}
