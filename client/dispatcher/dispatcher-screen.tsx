import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Track } from '../../shared/line';
import { at } from '../../shared/lists';
import { DISPATCHER_SEAT, driverSeat } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { clamp, toSeconds } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { LineScroller, useLineWindow } from '../diagram/line-window';
import { Overview } from '../diagram/overview';
import { Panel } from '../diagram/panel';
import { Telephone } from '../telephone/telephone';
import { useKeys } from '../ui/keys';
import type { ScreenProps } from '../ui/screen';
import { Bell } from './bell';
import { CodeLine } from './code-line';
import './desk.css';
import { LeverRow } from './lever-row';
import './machine.css';
import { alarmsOf, Notices } from './notices';
import { Papers, type Paper } from './papers';
import { reportHints } from './report-hints';
import { Timetable } from './timetable';
import { moveInAnyCase } from './trouble';
import { useLevers } from './use-levers';
import { useMachineKeys } from './use-machine-keys';
import { freshCall } from './whereabouts';

export { briefing } from './briefing';

export function DispatcherScreen({ sheet, view, send, readOnly }: ScreenProps<DispatcherView>): JSX.Element {
  const { line } = sheet;
  const { lamps, trains } = view;
  const frame = useLineWindow(line);
  const levers = useLevers(line, view.levers, send);
  const [chosen, setChosen] = useState((view.stations[0] ?? 0) * 2);
  const [paper, setPaper] = useState<Paper>({ tab: 'graph' });
  const watching = readOnly || view.stations.length === 0;
  const nowS = Math.floor(toSeconds(view.tick));

  const entries = useMemo(
    () =>
      sheet.trains.map((booked, i) => ({
        booked,
        move: moveInAnyCase(sheet, view, i),
        described: at(trains, i),
        call: freshCall(view, i),
      })),
    [sheet, lamps, trains, nowS, view.orders, view.reports, view.emergency],
  );
  const alarms = useMemo(() => alarmsOf(line, lamps), [line, lamps]);

  const mayWork = (station: number): boolean => !readOnly && view.stations.includes(station);
  const accept = (train: string, track: Track): void => send({ type: 'accept', train, track });
  const show = (end: number): void => {
    setChosen(end);
    frame.reveal(at(line.ends, end).pointsM);
  };

  const openOrders = (train: string | undefined): void => {
    const toCheck = entries.some(({ booked, move }) => booked.id === train && move.kind === 'confirm');
    setPaper({ tab: toCheck ? 'orders' : 'pad', to: train && driverSeat(train), focus: true });
  };
  const inNeed = ['confirm', 'order'].flatMap((kind) => entries.filter(({ move }) => move.kind === kind));
  useKeys({ o: { press: () => openOrders(inNeed[0]?.booked.id) } }, !watching);

  useMachineKeys(
    {
      end: mayWork(at(line.ends, chosen).station) ? chosen : null,
      levers,
      step: (by) => show(clamp(chosen + by, 0, line.ends.length - 1)),
      jump: () => {
        const wanted = entries
          .filter(({ move }) => move.kind === 'work' && mayWork(at(line.ends, move.end).station))
          .map(({ move }) => move.end)
          .sort((a, b) => a - b);
        const next = wanted.find((end) => end > chosen) ?? wanted[0];
        if (next !== undefined) show(next);
      },
      accept: (track) => {
        const first = entries.find(({ booked, move }) => move.kind === 'accept' && mayWork(booked.from));
        if (first) accept(first.booked.id, track);
      },
    },
    !readOnly,
  );

  const calling = [
    ...alarms.map(({ station }) => station),
    ...entries
      .filter(({ move }) => ['order', 'accept', 'work'].includes(move.kind))
      .map(({ move }) => at(line.ends, move.end).station)
      .filter(mayWork),
  ];
  const timetable = useMemo(
    () => (
      <Timetable
        {...{ sheet, lamps, entries, mayWork }}
        onAccept={accept}
        onShow={show}
        onAsk={(train) => send({ type: 'where', train })}
        onOrder={openOrders}
      />
    ),
    [entries, frame, readOnly, view.stations],
  );

  return (
    <div class="dispatcher">
      <section class="machine" aria-label={say('dispatcher.machine')}>
        <Overview {...{ line, frame, lamps, calling }} onJump={(station) => setChosen(station * 2)} />
        <LineScroller frame={frame}>
          <Panel {...{ sheet, frame, lamps, trains }} />
          <LeverRow
            {...{ line, view, levers, entries, mayWork, chosen }}
            scale={frame.scale}
            onChoose={setChosen}
          />
        </LineScroller>
        <div class="machine-sill">
          <Bell line={line} lamps={lamps} clockS={sheet.startClockS + toSeconds(view.tick)} />
          {watching && <b>{say('dispatcher.watching')}</b>}
          <Telephone
            {...{ sheet, view, send }}
            seat={watching ? null : DISPATCHER_SEAT}
            hints={() => reportHints(sheet, view, chosen)}
          />
        </div>
      </section>
      <div class="office-desk">
        {timetable}
        <Papers {...{ sheet, view, paper, send }} disabled={watching} onPaper={setPaper} />
        <CodeLine line={line} panel={view.codeLine} />
        <Notices {...{ sheet, view, alarms }} />
      </div>
    </div>
  );
}
