/** What an instructor needs in order to teach a fault, folded away until it is wanted. */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { describeRepair } from '../../shared/describe';
import { FAULTS, type FaultName } from '../../shared/faults';
import { say } from '../../shared/texts';
import './fault-facts.css';

/** The tags and the button go beside a fault's name, and the facts under its row. */
export function useFaultFacts(fault: FaultName): { tags: JSX.Element; facts: JSX.Element | null } {
  const [open, setOpen] = useState(false);
  const list = useRef<HTMLDListElement>(null);
  useLayoutEffect(() => list.current?.closest('li')?.scrollIntoView({ block: 'nearest' }), [open]);
  const safety = FAULTS[fault].failsSafe ? 'safe' : 'unsafe';
  const rows = [
    ['symptom', say(`fault.${fault}.symptom`)],
    ['response', say(`fault.${fault}.response`)],
    ['repair', describeRepair(fault)],
    [safety, say(`fault.${fault}.safety`)],
  ] as const;

  const tags = (
    <>
      <span class={`safety-tag ${safety}`}>{say(`instructor.fact.${safety}`)}</span>{' '}
      <button
        class="fault-more"
        aria-expanded={open}
        aria-label={say('instructor.facts.name', { title: say(`fault.${fault}.title`) })}
        onClick={() => setOpen(!open)}
      >
        {say('instructor.facts')}
      </button>
    </>
  );
  const facts = (
    <dl ref={list} class="fault-facts">
      {rows.map(([name, words]) => (
        <div key={name}>
          <dt>{say(`instructor.fact.${name}`)}</dt>
          <dd>{words}</dd>
        </div>
      ))}
    </dl>
  );
  return { tags, facts: open ? facts : null };
}
