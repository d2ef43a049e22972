import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { at } from '../../shared/lists';
import { SYMPTOMS } from '../../shared/rules';
import { INSTRUCTOR_SEAT } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { toSeconds } from '../../shared/units';
import type { InstructorView } from '../../shared/views';
import { LineScroller, useLineWindow } from '../diagram/line-window';
import { Overview } from '../diagram/overview';
import { Panel } from '../diagram/panel';
import { nearestStation } from '../diagram/readings';
import { Telephone } from '../telephone/telephone';
import type { ScreenProps } from '../ui/screen';
import './desk.css';
import { DifferenceList, DifferenceMarks } from './difference-marks';
import { lateLamps, wrongSections, type Difference } from './differences';
import { FaultDesk } from './fault-desk';
import { FaultList } from './fault-list';
import './line.css';
import { News } from './news';
import { SaidPanel } from './said-panel';
import { placeOfTarget, subjectOf, type Target } from './targets';
import { TelegramDialog } from './telegram-dialog';
import { trainState } from './train-flags';
import { TrueLine } from './true-line';

const MOST_ZOOM = 16;

export function InstructorScreen({
  sheet,
  view,
  pace,
  send,
  readOnly,
}: ScreenProps<InstructorView>): JSX.Element {
  const { line } = sheet;
  const { tick, truth, lamps } = view;
  const [zoom, setZoom] = useState(1);
  const [target, setTarget] = useState<Target>({
    kind: sheet.trains.length > 0 ? 'train' : 'station',
    index: 0,
  });
  const [telegramsOpen, setTelegramsOpen] = useState(false);
  const frame = useLineWindow(line, zoom);
  const { scale } = frame;

  useLayoutEffect(() => frame.centreOn(placeOfTarget(sheet, truth.trains, target)), [zoom]);

  const wrong = useRef<Difference[]>([]);
  wrong.current = wrongSections(line, scale, view, wrong.current);
  const differences = [...wrong.current, ...lateLamps(line, scale, view)];
  const calling = [
    ...truth.trains
      .filter((train) => trainState(train).trouble)
      .map(({ westM }) => nearestStation(line, westM)),
    ...lamps.failures.flatMap((failed, field) =>
      failed ? [at(line.ends, at(line.fields, field).end).station] : [],
    ),
  ];

  return (
    <div class="instructor">
      <Telephone
        {...{ sheet, view, send }}
        seat={INSTRUCTOR_SEAT}
        hints={() => ({ symptoms: SYMPTOMS, likely: null, subject: subjectOf(sheet, truth.trains, target) })}
      />
      <Overview {...{ line, frame, calling }} lamps={truth.lamps} />
      <LineScroller frame={frame}>
        <div class="line-caption">
          <h2 class="plate">{say('instructor.truth')}</h2>
          <span class="muted">{say('instructor.truth.help')}</span>
          {sheet.systems.cab && (
            <button class="worded" onClick={() => setTelegramsOpen(true)}>
              {say('instructor.telegrams')}
            </button>
          )}
          <button
            aria-label={say('instructor.zoom.out')}
            title={say('instructor.zoom.out')}
            disabled={zoom === 1}
            onClick={() => setZoom(zoom / 2)}
          >
            −
          </button>
          <button
            aria-label={say('instructor.zoom.in')}
            title={say('instructor.zoom.in')}
            disabled={zoom === MOST_ZOOM}
            onClick={() => setZoom(zoom * 2)}
          >
            +
          </button>
        </div>
        <TrueLine {...{ sheet, frame, view, pace, target }} onTarget={setTarget} />
        <div class="line-caption">
          <h2 class="plate">{say('instructor.panel')}</h2>
          <span />
          <span class="difference-key late">{say('instructor.key.late')}</span>
          <span class="difference-key wrong">{say('instructor.key.wrong')}</span>
        </div>
        <Panel {...{ sheet, frame, lamps }} trains={view.trains}>
          <DifferenceMarks differences={differences} tick={tick} />
        </Panel>
      </LineScroller>
      <div class="instructor-desk">
        <FaultDesk
          {...{ sheet, target }}
          nowS={toSeconds(tick)}
          statuses={truth.statuses}
          disabled={readOnly}
          onTarget={(chosen) => {
            setTarget(chosen);
            frame.reveal(placeOfTarget(sheet, truth.trains, chosen));
          }}
          onFire={(entry) => send({ type: 'fault', entry })}
        />
        <FaultList {...{ sheet, view, send }} disabled={readOnly} />
        <DifferenceList differences={differences} tick={tick} />
        <News sheet={sheet} news={view.news} />
        <SaidPanel sheet={sheet} heard={view.heard} />
      </div>
      {telegramsOpen && sheet.systems.cab && (
        <TelegramDialog
          sheet={sheet}
          system={sheet.systems.cab}
          onLine={truth.trains}
          chosen={target.kind === 'train' ? at(sheet.trains, target.index).id : undefined}
          onClose={() => setTelegramsOpen(false)}
        />
      )}
    </div>
  );
}
