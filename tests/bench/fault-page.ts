/** docs/faults.md, made from the catalogue. `npm run fault-page` writes it, and a test holds it current. */
import { writeFileSync } from 'node:fs';
import { describeRepair } from '../../shared/describe';
import { FAULTS, FAULT_AREAS, FAULT_NAMES } from '../../shared/faults';
import { say } from '../../shared/texts';

const OPENING = `# Faults

<!-- Made by \`npm run fault-page\` from shared/faults.ts and shared/texts/faults.ts. -->

A fault changes physics or an input, never what the equipment puts out. The instructor fires one from the desk, or a
lesson's [script](lessons.md) does: now, at a time, as a train passes a place, or at a moment drawn from the seed.
The instructor can also repair one at a click. [Rules of working](rules.md) explains reports and orders.

A fault **fails safe** if the equipment alone still keeps trains and road users apart, with drivers who obey it. That
is not to say that every lamp is true. Under \`reader-dead\`, \`responders-missing\` and \`train-parts\` the referee can
book a \`false-clear\` for a section that another signal, or the entry magnet, is protecting.

\`side\` and \`end\` are \`west\` or \`east\`. \`part\` is \`west\`, \`main\`, \`siding\` or \`east\`.`;

function row(name) {
  const { parameters, failsSafe } = FAULTS[name];
  const words = (part) => say(`fault.${name}.${part}`);
  const cells = [
    `\`${name}\` (${Object.keys(parameters).join(', ')})`,
    `${words('effect')} **Seen:** ${words('symptom')}`,
    `${words('response')} ${describeRepair(name)}`,
    `**${failsSafe ? 'Yes' : 'No'}.** ${words('safety')}`,
  ];
  return `| ${cells.join(' | ')} |`;
}

const table = (area) =>
  [
    `## ${say(`area.${area}`)}\n`,
    '| Fault (parameters) | What happens | Response and repair | Fails safe? |',
    '| --- | --- | --- | --- |',
    ...FAULT_NAMES.filter((name) => FAULTS[name].area === area).map(row),
  ].join('\n');

export const faultPage = () => `${[OPENING, ...FAULT_AREAS.map(table)].join('\n\n')}\n`;

if (require.main === module) writeFileSync('docs/faults.md', faultPage());
