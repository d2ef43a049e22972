import type { JSX } from 'preact';
import { describeRepair } from '../../shared/describe';
import { FAULTS, type FaultName } from '../../shared/faults';
import { say } from '../../shared/texts';

export function SafetyTag({ fault }: { fault: FaultName }): JSX.Element {
  const kind = FAULTS[fault].failsSafe ? 'safe' : 'unsafe';
  return <span class={`safety-tag ${kind}`}>{say(`instructor.fact.${kind}`)}</span>;
}

/** What an instructor needs in order to teach a fault, folded away until it is wanted. */
export function FaultFacts({ fault }: { fault: FaultName }): JSX.Element {
  const facts = [
    ['symptom', say(`fault.${fault}.symptom`)],
    ['response', say(`fault.${fault}.response`)],
    ['repair', describeRepair(fault)],
    [FAULTS[fault].failsSafe ? 'safe' : 'unsafe', say(`fault.${fault}.safety`)],
  ] as const;
  return (
    <details class="fault-facts">
      <summary aria-label={say('instructor.facts.name', { title: say(`fault.${fault}.title`) })}>
        {say('instructor.facts')}
      </summary>
      <dl>
        {facts.map(([name, words]) => (
          <div key={name}>
            <dt>{say(`instructor.fact.${name}`)}</dt>
            <dd>{words}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
