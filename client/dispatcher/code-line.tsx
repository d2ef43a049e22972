/** The code line at work: a cycle of each kind, and the office's step counter. */
import type { JSX } from 'preact';
import type { Line } from '../../shared/line';
import { at } from '../../shared/lists';
import { say } from '../../shared/texts';
import type { CodeLinePanel } from '../../shared/views';
import { Lamp } from '../ui/lamp';

const STEPS = Array.from({ length: 15 }, (_, index) => index + 1);

interface CycleProps {
  name: string;
  colour: 'yellow' | 'white';
  /** 0 at rest. */
  step: number;
  who: string;
}

function Cycle({ name, colour, step, who }: CycleProps): JSX.Element {
  const label = say(step > 0 ? 'dispatcher.code.step' : 'dispatcher.code.rest', { cycle: name, step });
  return (
    <div class="code-cycle">
      <Lamp colour={colour} lit={step > 0} label={label} />
      <span>{name}</span>
      <span class="code-steps" aria-hidden="true">
        {STEPS.map((each) => (
          <i key={each} class={each <= step ? 'done' : ''} />
        ))}
      </span>
      <span class="code-who" title={who}>
        {who}
      </span>
    </div>
  );
}

export function CodeLine({ line, panel }: { line: Line; panel: CodeLinePanel }): JSX.Element {
  const { control, sending, indicationStep, counter, waitingControls } = panel;
  const numberOf = (field: number): number => at(line.ends, at(line.fields, field).end).number;
  const numbers = [...new Set(sending.map(numberOf))].join(' ');
  return (
    <section class="panel code-line" aria-label={say('dispatcher.code')}>
      <header>
        <h2 class="plate">{say('dispatcher.code')}</h2>
        <span class={waitingControls.length > 0 ? '' : 'muted'}>
          {say('dispatcher.code.waiting', { count: waitingControls.length })}
        </span>
      </header>
      <Cycle
        name={say('dispatcher.code.control')}
        colour="yellow"
        step={control?.step ?? 0}
        who={control ? say('dispatcher.code.to', { number: numberOf(control.field) }) : ''}
      />
      <Cycle
        name={say('dispatcher.code.indication')}
        colour="white"
        step={indicationStep}
        who={numbers && say('dispatcher.code.from', { numbers })}
      />
      <div class="code-counter">
        {counter.split('').map((bit, index) => (
          <span key={index}>
            <Lamp
              colour="blue"
              lit={bit === '1'}
              label={say(`dispatcher.code.relay.${bit === '1' ? 'up' : 'down'}`, { number: index + 1 })}
            />
            <span aria-hidden="true">{say('dispatcher.code.relay', { number: index + 1 })}</span>
          </span>
        ))}
      </div>
    </section>
  );
}
