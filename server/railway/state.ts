/** The whole state of an exercise. It is plain JSON: copy it at any tick, and both copies run on alike. */
import type { Command } from '../../shared/commands';
import type { Happening, RailwayEvent } from '../../shared/events';
import type { Crew } from '../../shared/lesson';
import { signOf } from '../../shared/line';
import { at } from '../../shared/lists';
import { toSeconds } from '../../shared/units';
import type { DispatcherView, Lamps, Levers, ScriptedFault } from '../../shared/views';
import { createMagnet } from './block/entry-magnet';
import type { EntryMagnet } from './block/entry-magnet';
import { followTrain } from './block/line-centre';
import type { LineCentre } from './block/line-centre';
import { createBlock } from './block/responder-block';
import type { StretchBlock } from './block/responder-block';
import { drawCodes } from './block/responders';
import { createCallRecord, createControlStation } from './cab/control-station';
import type { CallRecord, ControlStation } from './cab/control-station';
import { createCrewMemory } from './crew/memory';
import type { CrewMemory } from './crew/memory';
import { createRelayCase } from './crossing/relay-case';
import type { RelayCase } from './crossing/relay-case';
import { createControlLine } from './ctc/control-line';
import type { ControlLine } from './ctc/control-line';
import { createDescriber } from './ctc/describer';
import type { Description } from './ctc/describer';
import { createIndicationLine, officeBits } from './ctc/indication-line';
import type { IndicationLine } from './ctc/indication-line';
import { createEndInterlocking } from './ctc/interlocking';
import type { EndInterlocking } from './ctc/interlocking';
import { lightLamps } from './ctc/lamps';
import type { Scenario } from './plan/scenario';
import type { RampRecord } from './radio/station-transmitter';
import { openStream } from './random';
import { createNotebook } from './referee/notebook';
import type { Notebook } from './referee/notebook';
import { createExchange } from './rules/exchange';
import type { Exchange } from './rules/exchange';
import { createTrain } from './train';
import type { Train } from './train';
import { createWorld } from './world/world';
import type { World } from './world/world';

export interface OfficeState {
  levers: Levers[];
  /** Replaced whole when a bit changes, never edited, so views can share it. */
  lamps: Lamps;
  describer: Description[];
  ignored: DispatcherView['ignored'];
}

export interface RailwayState {
  tick: number;
  world: World;
  /** In timetable order. */
  trains: Train[];
  /** For each stretch. */
  blocks: StretchBlock[];
  /** For each station end. */
  magnets: EntryMagnet[];
  ends: EndInterlocking[];
  lampsOut: number[];
  /** For each station. */
  rampRecords: RampRecord[];
  /** For each crossing. */
  relayCases: RelayCase[];
  /** For each zone of cab control, and for each train. */
  controlStations: ControlStation[];
  callRecords: CallRecord[];
  lineCentre: LineCentre;
  controlLine: ControlLine;
  indicationLine: IndicationLine;
  office: OfficeState;
  exchange: Exchange;
  faults: ScriptedFault[];
  crew: Crew;
  crewMemory: CrewMemory;
  /** The seats that people hold. The automatic crew works the rest. */
  heldSeats: string[];
  notebook: Notebook;
}

export interface RecordedCommand {
  tick: number;
  seat: string;
  by: 'person' | 'crew';
  command: Command;
}

/** What has happened since it was last taken. It is no part of the state. */
export interface Output {
  events: RailwayEvent[];
  commands: RecordedCommand[];
}

export interface Railway {
  scenario: Scenario;
  state: RailwayState;
  output: Output;
}

export function createState({ sheet, seed, script, crew }: Scenario): RailwayState {
  const { line, trains } = sheet;
  const codes = drawCodes(trains.length, openStream(seed, 'responders'));
  const indicationLine = createIndicationLine(line.fields.length);
  return {
    tick: 0,
    world: createWorld(line, seed),
    trains: trains.map((booked, index) => createTrain(booked, at(codes, index), seed)),
    blocks: line.stretches.map(({ sections }) => createBlock(sections.length)),
    magnets: line.ends.map(createMagnet),
    ends: line.ends.map(createEndInterlocking),
    lampsOut: [],
    exchange: createExchange(),
    rampRecords: line.stations.map(() => ({ main: false, siding: false })),
    relayCases: line.crossings.map(createRelayCase),
    controlStations: sheet.systems.cab?.boundaries.slice(1).map(createControlStation) ?? [],
    callRecords: trains.map(createCallRecord),
    lineCentre: trains.map(({ heading }, index) => followTrain(at(codes, index), signOf(heading))),
    controlLine: createControlLine(),
    indicationLine,
    office: {
      levers: line.ends.map(() => ({ points: 'normal', signal: 'stop', callOn: false })),
      lamps: lightLamps(line, officeBits(indicationLine)),
      describer: createDescriber(trains.map((train) => train.id)),
      ignored: [],
    },
    faults: script.map((entry, index) => ({
      id: index + 1,
      entry,
      status: 'waiting',
      dueTick: null,
      startedTick: null,
    })),
    crew,
    crewMemory: createCrewMemory(sheet),
    heldSeats: [],
    notebook: createNotebook(sheet),
  };
}

const NEWS_KEPT = 60;
const NOT_NEWS =
  /^(block\.(occupied|cleared)|crossing\.(relay|warning|reached)|code\..*|train\.(stopped|passed))$/;

export function emit({ state, output }: Railway, happening: Happening): void {
  const event = { t: toSeconds(state.tick), ...happening };
  output.events.push(event);
  if (!NOT_NEWS.test(event.type)) state.notebook.news = [...state.notebook.news.slice(1 - NEWS_KEPT), event];
}

export const trainId = ({ scenario }: Railway, train: number): string => at(scenario.sheet.trains, train).id;
