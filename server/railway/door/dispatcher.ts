import type { DispatcherCommand } from '../../../shared/commands';
import { berthAt, endIndex, fieldOfSection, sectionAt } from '../../../shared/line';
import type { Track } from '../../../shared/line';
import { at, indexOfName } from '../../../shared/lists';
import { ACCEPT_AHEAD_S, DISPATCHER_SEAT, driverSeat } from '../../../shared/sheet';
import { notice } from '../../../shared/texts';
import type { Notice } from '../../../shared/texts';
import { formatClock, toMetres, toSeconds } from '../../../shared/units';
import { placeOfSection, placeOfStation, signOn } from '../block/line-centre';
import { queueControl } from '../ctc/control-line';
import { describeByHand } from '../ctc/describer';
import { trackReserved } from '../ctc/interlocking';
import { isOnLine, trainIndex } from '../faults/targets';
import { appear } from '../journeys';
import { speak } from '../rules/exchange';
import type { Railway } from '../state';
import { wireField } from '../wiring/track-circuits';
import { obeyOrderPad } from './orders';
import { offTheLine } from './particulars';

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

function reset({ scenario, state }: Railway, km: number): Notice | null {
  const { line } = scenario.sheet;
  const section = sectionAt(line, toMetres(km));
  if (section < 0) return notice('refusal.not-in-a-section', { km });
  queueControl(state.controlLine, { field: fieldOfSection(line, section), section });
  return null;
}

function followByHand(
  railway: Railway,
  command: Extract<DispatcherCommand, { type: 'describe' | 'where' }>,
): Notice | null {
  const { scenario, state } = railway;
  const { line } = scenario.sheet;
  const index = trainIndex(scenario.sheet, command.train);
  if (index < 0) return notice('refusal.unknown-train', { name: command.train });
  const description = at(state.office.describer, index);
  if (description.status !== 'running')
    return notice('refusal.not-on-the-panel', { train: description.train });
  if (command.type === 'where') {
    description.askedTick ??= state.tick;
    speak(railway, { type: 'call.where', from: DISPATCHER_SEAT, to: driverSeat(description.train) });
    return null;
  }

  const { km, track } = command;
  if (!isOnLine(line, km)) return offTheLine(scenario.sheet, km);
  const berth = berthAt(line, toMetres(km), track ?? 'main');
  if ('station' in berth && !track)
    return notice('refusal.needs-track', { name: at(line.stations, berth.station).name });
  const place =
    'station' in berth ? placeOfStation(line, berth.station) : placeOfSection(line, berth.section);
  signOn(state.lineCentre, index, place);
  describeByHand(description, place, berth, [toSeconds(state.tick), toMetres(km)]);
  return null;
}

export function obeyDispatcher(
  railway: Railway,
  stations: readonly number[],
  command: DispatcherCommand,
): Notice | null {
  switch (command.type) {
    case 'accept':
      return accept(railway, stations, command.train, command.track);
    case 'reset-section':
      return reset(railway, command.km);
    case 'describe':
    case 'where':
      return followByHand(railway, command);
    case 'order':
    case 'confirm':
    case 'say-again':
    case 'withdraw':
      return obeyOrderPad(railway, command);
    default:
      return workMachine(railway, stations, command);
  }
}

function workMachine(
  railway: Railway,
  stations: readonly number[],
  command: Extract<DispatcherCommand, { station: string }>,
): Notice | null {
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
