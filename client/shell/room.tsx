/** The bar, the seat's screen under it, and whichever panel is open over them. */
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Command } from '../../shared/commands';
import { say } from '../../shared/texts';
import { roleOf, seatName } from '../lobby/seat-names';
import { markShown, wasShown } from '../net/memory';
import { BriefingDialog } from './briefing-dialog';
import { JoinCard } from './join-card';
import { LeaveDialog } from './leave-dialog';
import { LessonDialog } from './lesson-dialog';
import { isInstructor, type Panel, type PanelProps } from './panel';
import { ResultsDialog } from './results-dialog';
import { Roster } from './roster';
import { SeatDialog } from './seat-dialog';
import { useSeatModule } from './seat-modules';
import { SeatScreen } from './seat-screen';
import { TopBar } from './top-bar';

interface RoomProps extends Omit<PanelProps, 'onClose'> {
  link: 'connecting' | 'live' | 'lost';
  send: (command: Command) => void;
  announce: (text: string) => void;
}

export function Room({ scene, link, send, control, announce }: RoomProps): JSX.Element {
  const { status, viewer, roomId } = scene;
  const instructor = isInstructor(scene);
  const role = roleOf(viewer.seat, status.seats);
  const module = useSeatModule(role);
  const briefing = typeof module === 'string' ? null : module.briefing;
  const [panel, setPanel] = useState<Panel | null>(null);

  // Focus left on a button of the bar would take the next Space or Enter that was meant for the screen.
  const screen = useRef<HTMLElement>(null);
  const focusScreen = (): void => screen.current?.focus();
  useEffect(() => {
    if (panel === null) focusScreen();
  }, [panel]);

  const welcome = instructor ? 'join-card' : 'briefing';
  const occasion = `${status.code}.${instructor ? 'instructor' : role}`;
  useEffect(() => {
    if (!wasShown(occasion)) setPanel(welcome);
  }, [occasion]);

  const hasResults = status.summary !== null;
  useEffect(() => {
    // Someone who is choosing the next lesson does not need to be stopped.
    if (hasResults) setPanel((open) => (open === 'lesson' ? open : 'results'));
    else setPanel((open) => (open === 'results' ? null : open));
  }, [hasResults, status.phase === 'ended']);

  const lastSeat = useRef(viewer.seat);
  useEffect(() => {
    if (viewer.seat !== lastSeat.current && !instructor) {
      announce(say('shell.seated', { seat: seatName(viewer.seat, status.seats) }));
    }
    lastSeat.current = viewer.seat;
  }, [viewer.seat]);

  const onClose = (): void => {
    if (panel === welcome) markShown(occasion);
    setPanel(null);
  };
  const props = { scene, control, onClose };
  return (
    <div class="shell">
      <TopBar
        scene={scene}
        control={control}
        onOpen={(wanted) => setPanel(wanted === panel ? null : wanted)}
        onPointerDone={focusScreen}
      />
      <main ref={screen} class="shell-seat" data-seat={viewer.seat} tabIndex={-1} inert={link === 'lost'}>
        <SeatScreen
          key={`${roomId} ${viewer.seat}`}
          scene={scene}
          module={module}
          live={link === 'live'}
          send={send}
        />
      </main>
      {link === 'lost' ? (
        <p class="shell-lost" role="alert">
          {say(instructor ? 'shell.lost.instructor' : 'shell.lost.trainee')}
        </p>
      ) : (
        <>
          {panel === 'briefing' && briefing && <BriefingDialog {...props} briefing={briefing} />}
          {panel === 'seat' && <SeatDialog {...props} />}
          {panel === 'join-card' && <JoinCard {...props} />}
          {panel === 'roster' && <Roster {...props} />}
          {panel === 'lesson' && <LessonDialog {...props} />}
          {panel === 'results' && <ResultsDialog {...props} onNext={() => setPanel('lesson')} />}
          {panel === 'leave' && <LeaveDialog {...props} />}
        </>
      )}
    </div>
  );
}
