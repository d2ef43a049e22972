/** Every open class and practice room, and the Colyseus room that each is in at present. */
import { matchMaker } from 'colyseus';
import { customAlphabet } from 'nanoid';
import {
  CLOSE_CODES,
  CODE_ALPHABET,
  CODE_LENGTH,
  tidyCode,
  type Membership,
  type RoomStatus,
  type Ticket,
} from '../../shared/protocol';
import { say } from '../../shared/texts';
import { newExercise } from './catalogue';
import { EXERCISE_ROOM, ExerciseRoom, type Admission, type RoomOptions } from './exercise-room';
import { Refusal } from './refusal';
import { TrainingClass, type Member } from './training-class';

type Kind = RoomStatus['kind'];

/** A class lasts through a lunch break with nobody connected; a practice room only through a reload. */
export const LIMITS = {
  class: { most: 50, idleMs: 4 * 3_600_000, refusal: 'class.too-many' },
  practice: { most: 60, idleMs: 5 * 60_000, refusal: 'class.too-many-practising' },
} as const;

const newCode = customAlphabet(CODE_ALPHABET, CODE_LENGTH);

interface Entry {
  group: TrainingClass;
  /** Made when the first ticket for an exercise is asked for. */
  opening: Promise<ExerciseRoom> | null;
  room: ExerciseRoom | null;
  lastUsedMs: number;
}

export class Classes {
  private readonly entries = new Map<string, Entry>();

  openClass(lesson: string): TrainingClass {
    return this.keep(this.create('class', lesson));
  }

  openPractice(lesson: string, seat?: string): Membership {
    const group = this.create('practice', lesson);
    const { token } = group.enrol(say('seat.you'), seat);
    return { code: this.keep(group).code, token };
  }

  list(kind: Kind): TrainingClass[] {
    return [...this.entries.values()].map(({ group }) => group).filter((group) => group.kind === kind);
  }

  /** A class or a practice room. */
  find(code: string): TrainingClass {
    return this.entry(code).group;
  }

  /** To anyone but its owner, a practice room does not exist. */
  findClass(code: string): TrainingClass {
    const group = this.find(code);
    if (group.kind !== 'class') throw new Refusal('class.unknown');
    return group;
  }

  enrol(code: string, name: string, seat?: string): Membership {
    const group = this.findClass(code);
    const { token } = group.enrol(name, seat);
    this.entry(code).room?.refresh();
    return { code: group.code, token };
  }

  /** The caller has checked who is asking: `member` is null for the instructor. */
  async admit(group: TrainingClass, member: Member | null): Promise<Omit<Ticket, 'addresses'>> {
    const entry = this.entry(group.code);
    const { exercise } = group;
    entry.lastUsedMs = Date.now();
    const { listing } = await (entry.opening ??= this.openRoom(entry));
    const admission: Admission = { member: member?.id ?? null };
    // A room refuses only when it is closing.
    const { sessionId } = await matchMaker.reserveSeatFor(listing, admission).catch(() => {
      throw new Refusal('class.changing-room');
    });
    const { name, roomId, processId } = listing;
    return { reservation: { sessionId, room: { name, roomId, processId } }, sheet: exercise.sheet };
  }

  closeIdle(nowMs: number): void {
    for (const entry of this.entries.values()) {
      if (entry.room?.clients.length) entry.lastUsedMs = nowMs;
      else if (nowMs - entry.lastUsedMs > LIMITS[entry.group.kind].idleMs) this.retire(entry, 'close');
    }
  }

  private entry(code: string): Entry {
    const entry = this.entries.get(tidyCode(code));
    if (!entry) throw new Refusal('class.unknown');
    return entry;
  }

  private create(kind: Kind, lesson: string): TrainingClass {
    const { most, refusal } = LIMITS[kind];
    if (this.list(kind).length >= most) throw new Refusal(refusal, { most });
    let code = newCode();
    while (this.entries.has(code)) code = newCode();
    return new TrainingClass(code, kind, newExercise(lesson));
  }

  private keep(group: TrainingClass): TrainingClass {
    this.entries.set(group.code, { group, opening: null, room: null, lastUsedMs: Date.now() });
    return group;
  }

  private async openRoom(entry: Entry): Promise<ExerciseRoom> {
    const { group } = entry;
    const options: RoomOptions = {
      group,
      exercise: group.exercise,
      retire: (why) => this.retire(entry, why),
    };
    try {
      const { roomId } = await matchMaker.createRoom(EXERCISE_ROOM, options);
      const room = matchMaker.getLocalRoomById(roomId);
      if (!(room instanceof ExerciseRoom)) throw new Error(`Room ${roomId} is not in this process`);
      entry.room = room;
      return room;
    } catch (error) {
      entry.opening = null;
      throw error;
    }
  }

  private retire(entry: Entry, why: 'new-exercise' | 'close'): void {
    if (why === 'close') this.entries.delete(entry.group.code);
    void entry.room?.disconnect(why === 'close' ? CLOSE_CODES.classClosed : CLOSE_CODES.newExercise);
    entry.room = null;
    entry.opening = null;
    entry.lastUsedMs = Date.now();
  }
}
