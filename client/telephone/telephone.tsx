/** The strip that every seat has: the last thing said, the way to calls and reports, and the emergency call. */
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CallCommand } from '../../shared/commands';
import { describeSpeaker } from '../../shared/describe';
import { EVERYONE, type Telephone as Exchange } from '../../shared/rules';
import { DISPATCHER_SEAT, INSTRUCTOR_SEAT, type Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { formatClock, toSeconds } from '../../shared/units';
import { UrgencySign } from '../ui/advice-bar';
import { GuardedButton } from '../ui/guarded-button';
import { KeyButton } from '../ui/key-button';
import { returnToDesk } from '../ui/keys';
import { CallForm } from './call-form';
import { Drawer } from './drawer';
import { HeardList, SaidLine } from './heard-list';
import type { Heard } from './log';
import { ReportForm, ReportList, type ReportHints } from './reports';
import { useLog } from './use-log';
import './telephone.css';

interface TelephoneProps {
  sheet: Sheet;
  view: Exchange;
  /** Null for someone who only listens. */
  seat: string | null;
  hints: () => ReportHints;
  /** The seat has something to report. */
  reportDue?: boolean;
  send: (command: CallCommand) => void;
  /** A seat's own buttons. */
  children?: ComponentChildren;
}

const handset = (
  <svg class="phone-handset" viewBox="0 0 24 24" aria-hidden="true">
    <path d="M12 3C7 3 3 4.5 1 7v3.5h6V8c3-1 7-1 10 0v2.5h6V7c-2-2.5-6-4-11-4Z" />
    <path
      fill-rule="evenodd"
      d="M9 9.5h6v2l5 5V22H4v-5.5l5-5Zm3 4a3.2 3.2 0 1 0 0 6.4 3.2 3.2 0 0 0 0-6.4Z"
    />
  </svg>
);

export function Telephone(props: TelephoneProps): JSX.Element {
  const { sheet, view, seat, hints, reportDue = false, send, children } = props;
  const { emergency } = view;
  const log = useLog(view.heard);
  const [open, setOpen] = useState<'calls' | 'reports' | null>(null);
  const [readTo, setReadTo] = useState(log.length);
  const show = (wanted: typeof open): void => {
    if (open === 'calls' || wanted === 'calls') setReadTo(log.length);
    setOpen(wanted);
    if (wanted === null) returnToDesk();
  };
  const sendAndClose = (command: CallCommand): void => {
    send(command);
    show(null);
  };

  const forMe = ({ from, to }: Heard): boolean => from !== seat && (to === seat || to === EVERYONE);
  // Orders, positions and emergencies stay in sight elsewhere. These would be lost under the next thing said.
  const keeps = ({ type }: Heard): boolean => type === 'call.text' || type.startsWith('report.');
  const unread = open === 'calls' ? 0 : log.slice(readTo).filter(forMe).filter(keeps).length;
  const last = log.at(-1);
  const caller = log.findLast(({ type, to }) => type === 'call.text' && to === seat)?.from;
  const mayEnd = [emergency?.from, DISPATCHER_SEAT, INSTRUCTOR_SEAT].some((each) => each === seat);

  return (
    <div class={emergency ? 'phone emergency' : 'phone'}>
      {emergency && (
        <p class="phone-emergency" role="alert">
          <UrgencySign urgency="alarm" />
          <span>
            <b>{say('phone.emergency.stands')}</b>{' '}
            {say('phone.emergency.by', {
              from: describeSpeaker(emergency.from),
              time: formatClock(sheet.startClockS + toSeconds(emergency.tick)),
            })}
          </span>
        </p>
      )}
      <div class="phone-last" aria-live="polite">
        {/* A new key starts the ringing afresh. */}
        <p key={log.length} class={!last ? 'muted' : forMe(last) ? 'ringing' : undefined}>
          <span>{last ? <SaidLine {...{ sheet, seat }} said={last} /> : say('phone.quiet')}</span>
        </p>
      </div>
      <KeyButton
        shortcut="K"
        due={unread > 0}
        expanded={open === 'calls'}
        onPress={() => show(open === 'calls' ? null : 'calls')}
      >
        {handset} {unread > 0 && <span class="visually-hidden">{say('phone.title')}</span>}
        {unread > 0 ? say('phone.unread', { count: unread }) : say('phone.title')}
      </KeyButton>
      {children}
      <KeyButton
        shortcut="Y"
        due={reportDue}
        expanded={open === 'reports'}
        onPress={() => show(open === 'reports' ? null : 'reports')}
      >
        {say(seat ? 'phone.report' : 'phone.reports')}
      </KeyButton>
      {emergency && mayEnd && (
        <button type="button" onClick={() => send({ type: 'all-clear' })}>
          {say('phone.all-clear')}
        </button>
      )}
      {!emergency && seat && (
        <GuardedButton
          name={say('phone.emergency')}
          confirm={say('phone.emergency.confirm')}
          shortcut="X"
          disabled={false}
          onPress={() => send({ type: 'emergency-call' })}
        />
      )}
      {open === 'calls' && (
        <Drawer key={open} title={say('phone.title')} onClose={() => show(null)}>
          {seat && <CallForm {...{ sheet, seat, caller }} send={sendAndClose} />}
          <HeardList {...{ sheet, seat, log }} />
        </Drawer>
      )}
      {open === 'reports' && (
        <Drawer
          key={open}
          title={say(seat ? 'phone.report.title' : 'phone.reports')}
          onClose={() => show(null)}
        >
          {seat && <ReportForm {...{ sheet, hints }} send={sendAndClose} />}
          <ReportList sheet={sheet} reports={view.reports} />
        </Drawer>
      )}
    </div>
  );
}
