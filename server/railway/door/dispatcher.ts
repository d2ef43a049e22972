import type { DispatcherCommand } from '../../../shared/commands';
import { endIndex } from '../../../shared/line';
import type { Track } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { ACCEPT_AHEAD_S } from '../../../shared/sheet';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { formatClock, toSeconds } from '../../../shared/units';
import { queueControl } from '../ctc/control-line';
import { trackReserved } from '../ctc/interlocking';
import { trainIndex } from '../faults/targets';
import { appear } from '../journeys';
import type { Railway } from '../state';
import { wireField } from '../wiring/track-circuits';

function accept(railway: Railway, stations: readonly number[], id: string, track: Track): Notice | null {
  const { sheet } = railway.scenario;
  const index = trainIndex(sheet, id);
  if (index < 0) return notice('refusal.unknown-train', { name: id });
  const { id: train, from, departS } = at(sheet.trains, index);
  const station = at(sheet.line.stations, from).name;
  if (!stations.includes(from)) return notice('refusal.not-your-station', { name: station });
  if (at(railway.state.trains, index).status !== 'waiting')
    return notice('refusal.already-accepted', { train });
  if (toSeconds(railway.state.tick) < departS - ACCEPT_AHEAD_S) {
    return notice('refusal.too-early', {
      train,
      time: formatClock(sheet.startClockS + departS - ACCEPT_AHEAD_S),
    });
  }
  const field = wireField(railway);
  if (at(field.readings.trackOccupied, from)[track])
    return notice('refusal.track-occupied', { train, station });
  if (trackReserved(field, from, track)) return notice('refusal.track-reserved', { train, station });
  appear(railway, index, track);
  return null;
}

export function obeyDispatcher(
  railway: Railway,
  stations: readonly number[],
  command: DispatcherCommand,
): Notice | null {
  if (command.type === 'accept') return accept(railway, stations, command.train, command.track);
  const { line } = railway.scenario.sheet;
  const { office, controlLine } = railway.state;
  const station = indexOfName(line.stations, command.station);
  if (station < 0) return notice('refusal.unknown-station', { name: command.station });
  if (!stations.includes(station)) return notice('refusal.not-your-station', { name: command.station });
  const end = endIndex(station, command.end);
  const levers = at(office.levers, end);

  // Nothing is checked in the office: the field obeys or ignores.
  switch (command.type) {
    case 'points-lever':
      levers.points = command.position;
      break;
    case 'signal-lever':
      levers.signal = command.position;
      break;
    case 'call-on':
      levers.callOn = command.on;
      break;
    case 'start':
      queueControl(controlLine, { field: end, levers: { ...levers } });
      levers.callOn = false;
      break;
    case 'recall':
      line.fields.forEach((served, field) => {
        if (served.end === end) queueControl(controlLine, { field, levers: null });
      });
      break;
  }
  return null;
}
