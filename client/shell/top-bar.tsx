import type { JSX } from 'preact';
import { SPEEDS } from '../../shared/protocol';
import { INSTRUCTOR_SEAT } from '../../shared/sheet';
import { say, type TextKey } from '../../shared/texts';
import { formatClock, toSeconds } from '../../shared/units';
import { RoleIcon } from '../lobby/role-icon';
import { roleOf, seatName } from '../lobby/seat-names';
import type { Scene } from '../net/link';
import { isInstructor, runsTheExercise, type Panel, type PanelProps } from './panel';

type BarProps = Omit<PanelProps, 'onClose'>;

function phaseText(scene: Scene): TextKey {
  const { phase, speed } = scene.status;
  if (runsTheExercise(scene)) return `shell.phase.${phase}`;
  if (phase === 'waiting') return 'shell.phase.waiting-for-instructor';
  return phase === 'running' && speed > 1 ? 'shell.phase.running-fast' : `shell.phase.${phase}`;
}

function Identity({ scene, control }: BarProps): JSX.Element {
  const { status, viewer, sheet } = scene;
  const seat = seatName(viewer.seat, status.seats);
  if (isInstructor(scene) && viewer.seat !== INSTRUCTOR_SEAT) {
    return (
      <div class="shell-identity">
        <button class="primary" onClick={() => control({ type: 'look-through', seat: INSTRUCTOR_SEAT })}>
          {say('shell.look-back')}
        </button>
        <h1 title={say('shell.looking', { seat })}>{seat}</h1>
      </div>
    );
  }
  const name = status.kind === 'class' && status.members.find(({ id }) => id === viewer.member)?.name;
  return (
    <div class="shell-identity">
      <RoleIcon role={roleOf(viewer.seat, status.seats)} />
      <h1>{seat}</h1>
      {name && <span>{name}</span>}
      <span class="muted">{sheet.title}</span>
    </div>
  );
}

function ClockControls({ scene: { status }, control }: BarProps): JSX.Element {
  const running = status.phase === 'running';
  return (
    <>
      <button
        class={running ? 'shell-run' : 'shell-run primary'}
        disabled={status.phase === 'ended' || status.phase === 'failed'}
        onClick={() => control({ type: running ? 'pause' : 'start' })}
      >
        {say(running ? 'shell.pause' : status.phase === 'waiting' ? 'shell.start' : 'shell.resume')}
      </button>
      <div class="shell-speeds" role="group" aria-label={say('shell.speed')}>
        {SPEEDS.map((speed) => (
          <button
            key={speed}
            aria-pressed={speed === status.speed}
            onClick={() => control({ type: 'speed', speed })}
          >
            {say('shell.times', { speed })}
          </button>
        ))}
      </div>
    </>
  );
}

interface TopBarProps extends BarProps {
  onOpen: (panel: Panel) => void;
  /** Called after a click by mouse or touch. */
  onPointerDone: () => void;
}

export function TopBar({ scene, control, onOpen, onPointerDone }: TopBarProps): JSX.Element {
  const { status, sheet, view } = scene;
  const instructor = isInstructor(scene);
  const connected = status.members.filter((member) => member.connected).length;
  const opener = (panel: Panel, label: JSX.Element | string): JSX.Element => (
    <button aria-haspopup="dialog" onClick={() => onOpen(panel)}>
      {label}
    </button>
  );
  return (
    <header
      class="shell-bar"
      onClick={(event) => event.detail > 0 && onPointerDone()}
      onKeyDown={(event) => [' ', 'Enter'].includes(event.key) && event.stopPropagation()}
    >
      <Identity scene={scene} control={control} />
      <div class="shell-time">
        <span class={`shell-phase shell-phase-${status.phase}`} role="status">
          {say(phaseText(scene), { speed: status.speed })}
        </span>
        <span class="shell-clock figures" role="timer" aria-label={say('shell.clock')}>
          {formatClock(sheet.startClockS + toSeconds(view?.tick ?? 0))}
        </span>
        {runsTheExercise(scene) && <ClockControls scene={scene} control={control} />}
      </div>
      <div class="shell-menu">
        {status.summary && opener('results', say('shell.results'))}
        {instructor &&
          opener(
            'join-card',
            <>
              {say('shell.join-card.button')} <span class="shell-code figures">{status.code}</span>
            </>,
          )}
        {instructor &&
          opener('roster', say('shell.roster.button', { connected, members: status.members.length }))}
        {runsTheExercise(scene) && opener('lesson', say('shell.exercise.button'))}
        {!instructor && opener('seat', say('shell.change-seat'))}
        {!instructor && opener('briefing', say('shell.help'))}
        {opener('leave', say('shell.leave'))}
      </div>
    </header>
  );
}
