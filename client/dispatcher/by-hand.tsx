/** Putting the panel right by hand: a train's number, and a section that no train is left to prove. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DispatcherCommand } from '../../shared/commands';
import { berthAt } from '../../shared/line';
import type { Sheet } from '../../shared/sheet';
import { say } from '../../shared/texts';
import { toKm } from '../../shared/units';
import type { DispatcherView } from '../../shared/views';
import { allBerths, berthName } from '../diagram/readings';
import { Choice } from '../telephone/particular-fields';
import { GuardedButton } from '../ui/guarded-button';
import { middleOfBerthM, unexplainedSections, whereabouts } from './whereabouts';

interface ByHandProps {
  sheet: Sheet;
  view: DispatcherView;
  disabled: boolean;
  send: (command: DispatcherCommand) => void;
}

function MoveNumber({ sheet, view, disabled, send }: ByHandProps): JSX.Element {
  const { line } = sheet;
  const [train, setTrain] = useState('');
  const [place, setPlace] = useState('');
  const running = view.trains.filter(({ status }) => status === 'running').map((each) => each.train);
  const berths = allBerths(line).sort((a, b) => middleOfBerthM(line, a) - middleOfBerthM(line, b));
  const berth = berths.find((each) => berthName(line, each) === place);

  const choose = (id: string): void => {
    const { frontM, track } = whereabouts(
      sheet,
      view,
      view.trains.findIndex((each) => each.train === id),
    );
    setTrain(id);
    setPlace(berthName(line, berthAt(line, frontM, track)));
  };
  const move = (event: Event): void => {
    event.preventDefault();
    if (!berth) return;
    const km = toKm(middleOfBerthM(line, berth));
    send({ type: 'describe', train, km, ...('track' in berth && { track: berth.track }) });
  };
  return (
    <form class="fields move-number" onSubmit={move}>
      <Choice
        label={say('hand.train')}
        value={train}
        options={running.map((id) => [id, id])}
        onChange={choose}
      />
      <Choice
        label={say('hand.place')}
        value={place}
        options={berths.map((each) => [berthName(line, each), berthName(line, each)])}
        onChange={setPlace}
      />
      <button disabled={disabled || !berth || !running.includes(train)}>{say('hand.move')}</button>
    </form>
  );
}

function ResetSection({ sheet: { line }, view, disabled, send }: ByHandProps): JSX.Element {
  const [section, setSection] = useState<number | undefined>(() => unexplainedSections(view)[0]);
  return (
    <div class="reset-section">
      <p>
        <b>{say('hand.reset.rule')}</b> {say('hand.reset.why')}
      </p>
      <div class="fields">
        <Choice
          label={say('hand.section')}
          value={String(section)}
          options={line.sections.map((_, index) => [String(index), berthName(line, { section: index })])}
          onChange={(value) => setSection(Number(value))}
        />
        <GuardedButton
          key={section}
          name={say('hand.reset')}
          confirm={say('hand.reset.confirm')}
          disabled={disabled || section === undefined}
          onPress={() => {
            if (section !== undefined)
              send({ type: 'reset-section', km: toKm(middleOfBerthM(line, { section })) });
          }}
        />
      </div>
    </div>
  );
}

export function ByHand(props: ByHandProps): JSX.Element {
  return (
    <div class="by-hand">
      <MoveNumber {...props} />
      <ResetSection {...props} />
    </div>
  );
}
