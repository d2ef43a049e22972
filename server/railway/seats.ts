/** Who sits where, and the automatic crew in every seat that nobody holds. */
import type { Command } from '../../shared/commands';
import { at } from '../../shared/lists';
import type { Seat } from '../../shared/sheet';
import type { View } from '../../shared/views';
import { dispatch } from './crew/dispatcher/dispatcher';
import { drive } from './crew/driver/driver';
import { keep } from './crew/keeper';
import { freshDispatcherMemory, freshDriverMemory } from './crew/memory';
import { DRIVER_THINKS_EVERY_TICKS } from './crew/driver/train-handling';
import { submit } from './door/door';
import { putToSleep } from './faults/script';
import { trainIndex } from './faults/targets';
import type { Railway } from './state';
import { dispatcherView } from './views/dispatcher';
import { driverView } from './views/driver';
import { instructorView } from './views/instructor';
import { keeperView } from './views/keeper';

const DISPATCHER_THINKS_EVERY_TICKS = 10;
const KEEPER_THINKS_EVERY_TICKS = 20;

function seatById({ scenario }: Railway, seatId: string): Seat {
  const seat = scenario.seats.find(({ id }) => id === seatId);
  if (!seat) throw new RangeError(`No seat ${JSON.stringify(seatId)}`);
  return seat;
}

/** The seats that trainees may take now. */
export function offeredSeats(railway: Railway): Seat[] {
  const { seats, automaticTrains } = railway.scenario;
  return seats.filter((seat) =>
    seat.role === 'driver'
      ? !automaticTrains.includes(seat.train) && !putToSleep(railway, seat.train)
      : seat.role === 'keeper' || seat.role === 'dispatcher',
  );
}

export function setSeatHeld(railway: Railway, seatId: string, byPerson: boolean): void {
  const { scenario, state } = railway;
  const seat = seatById(railway, seatId);
  if (state.heldSeats.includes(seatId) === byPerson) return;
  state.heldSeats = byPerson ? [...state.heldSeats, seatId] : state.heldSeats.filter((id) => id !== seatId);
  // Like anyone taking over, the crew starts from what the seat shows.
  if (seat.role === 'driver')
    state.crewMemory.drivers[trainIndex(scenario.sheet, seat.train)] = freshDriverMemory();
  if (seat.role === 'dispatcher')
    state.crewMemory.dispatcher = freshDispatcherMemory(scenario.sheet, state.tick);
}

export function viewOf(railway: Railway, seatId: string): View {
  const seat = seatById(railway, seatId);
  switch (seat.role) {
    case 'driver':
      return driverView(railway, trainIndex(railway.scenario.sheet, seat.train));
    case 'keeper':
      return keeperView(railway, seat.id, seat.crossings);
    case 'dispatcher':
      return dispatcherView(railway, seat.stations);
    case 'observer':
      return dispatcherView(railway, []);
    case 'instructor':
      return instructorView(railway);
  }
}

function think(railway: Railway, seat: Seat): Command[] {
  const { sheet, figures } = railway.scenario;
  const { tick, trains, crew, crewMemory } = railway.state;
  if (seat.role === 'driver' && tick % DRIVER_THINKS_EVERY_TICKS === 0) {
    const index = sheet.trains.findIndex(({ id }) => id === seat.train);
    const { status, asleep } = at(trains, index);
    if (status === 'waiting' || status === 'finished') return [];
    return drive(
      sheet,
      at(sheet.trains, index),
      driverView(railway, index),
      at(crewMemory.drivers, index),
      asleep ? 'asleep' : crew,
    );
  }
  if (seat.role === 'dispatcher' && tick % DISPATCHER_THINKS_EVERY_TICKS === 0) {
    return dispatch(sheet, figures, dispatcherView(railway, seat.stations), crewMemory.dispatcher, crew);
  }
  if (seat.role === 'keeper' && tick % KEEPER_THINKS_EVERY_TICKS === 0) {
    const memory = (crewMemory.keepers[seat.id] ??= { timers: {} });
    return keep(sheet, seat.id, keeperView(railway, seat.id, seat.crossings), memory, crew);
  }
  return [];
}

/** The crew are ordinary players: they read a seat's view, and their commands go through the door. */
export function workEmptySeats(railway: Railway): void {
  for (const seat of railway.scenario.seats) {
    if (railway.state.heldSeats.includes(seat.id)) continue;
    for (const command of think(railway, seat)) submit(railway, seat.id, command, 'crew');
  }
}
