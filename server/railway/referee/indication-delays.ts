/** A stopwatch held to the code line: from each change in the field to its lamp. No equipment reads it. */
import type { Summary } from '../../../shared/events';
import { at } from '../../../shared/lists';
import { toSeconds } from '../../../shared/units';
import { isSilenced } from '../ctc/field-coder';
import type { IndicationTraffic } from '../ctc/indication-line';
import { emit } from '../state';
import type { Railway } from '../state';
import type { Notebook } from './notebook';

export function timeIndications(
  railway: Railway,
  words: readonly number[],
  traffic: IndicationTraffic,
): void {
  const { line } = railway.scenario.sheet;
  const { notebook, tick, indicationLine, office } = railway.state;
  const isTrue = (field: number): boolean => {
    const coder = at(indicationLine.coders, field);
    return !isSilenced(coder) && !coder.drifts;
  };
  notebook.contacts.forEach((watch, field) => {
    watch.failedTick = office.lamps.failures[field] ? (watch.failedTick ?? tick) : null;
    const changed = watch.word ^ at(words, field);
    if (changed === 0) return;
    watch.word = at(words, field);
    watch.changedTicks = watch.changedTicks.map((was, contact) => ((changed >> contact) & 1 ? tick : was));
  });

  for (const { field, contact } of traffic.read) {
    const { changedTicks, sentTicks, failedTick } = at(notebook.contacts, field);
    // Lamps lit by a lost carrier or a drifting timer, or relit after one, report no change in the field.
    const genuine = failedTick === null && isTrue(field);
    if (contact < sentTicks.length) sentTicks[contact] = genuine ? at(changedTicks, contact) : null;
  }

  for (const { field, contact } of traffic.changes) {
    const { sentTicks } = at(notebook.contacts, field);
    const changedTick = sentTicks[contact] ?? null;
    if (changedTick === null || !isTrue(field)) continue;
    sentTicks[contact] = null;
    const delayTicks = tick - changedTick;
    notebook.delayCounts[delayTicks] = (notebook.delayCounts[delayTicks] ?? 0) + 1;
    const { station, side } = at(line.ends, at(line.fields, field).end);
    emit(railway, {
      type: 'code.indicated',
      station: at(line.stations, station).name,
      end: side,
      delay_s: toSeconds(delayTicks),
    });
  }
}

/** Nearest-rank percentiles; all 0 before the first indication. */
export function delayPercentiles({ delayCounts }: Notebook): Summary['indication_delay_s'] {
  // An object lists its integer keys in rising order.
  const counts = Object.entries(delayCounts);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const percentile = (share: number): number => {
    let seen = 0;
    return toSeconds(Number(counts.find(([, count]) => (seen += count) >= share * total)?.[0] ?? 0));
  };
  return { p50: percentile(0.5), p95: percentile(0.95), max: percentile(1) };
}
