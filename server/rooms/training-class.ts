/** A class: its code, its people and their seats. It outlives its exercises and their rooms. */
import { memberNameSchema } from '../../shared/controls';
import { indexOfName } from '../../shared/lists';
import { MAX_NAME_LENGTH, type ClassCard, type RoomStatus } from '../../shared/protocol';
import { OBSERVER_SEAT } from '../../shared/sheet';
import type { Exercise } from './exercise';
import { Refusal } from './refusal';
import { carrySeatsOver, firstFreeSeat, rotateSeats, usefulSeats } from './seating';
import { newSecret, sameSecret } from './secrets';

export const MAX_MEMBERS = 60;

export interface Member {
  readonly id: number;
  readonly name: string;
  readonly token: string;
  /** It stays theirs while they are away. */
  seat: string;
}

export class TrainingClass {
  members: Member[] = [];
  private lastMemberId = 0;

  constructor(
    readonly code: string,
    readonly kind: RoomStatus['kind'],
    public exercise: Exercise,
  ) {}

  card(): ClassCard {
    return {
      code: this.code,
      title: this.exercise.sheet.title,
      members: this.members.length,
      freeSeats: this.exercise.seats.filter((seat) => !seat.finished && !this.holderOf(seat.id)),
    };
  }

  enrol(typedName: string, wantedSeat?: string): Member {
    const name = memberNameSchema.safeParse(typedName).data;
    if (name === undefined) throw new Refusal('class.bad-name', { most: MAX_NAME_LENGTH });
    if (this.members.length >= MAX_MEMBERS) throw new Refusal('class.full', { most: MAX_MEMBERS });
    if (indexOfName(this.members, name) >= 0) throw new Refusal('class.name-taken');
    if (wantedSeat !== undefined) this.checkFree(wantedSeat);
    const member = {
      id: ++this.lastMemberId,
      name,
      token: newSecret(),
      seat: wantedSeat ?? this.bestFreeSeat(),
    };
    this.members.push(member);
    return member;
  }

  memberWithToken(token: string): Member {
    const member = this.members.find((each) => sameSecret(token, each.token));
    if (!member) throw new Refusal('class.not-a-member');
    return member;
  }

  memberWithId(id: number): Member {
    const member = this.members.find((each) => each.id === id);
    if (!member) throw new Refusal('room.no-such-member');
    return member;
  }

  remove(member: Member): void {
    this.members = this.members.filter((each) => each !== member);
  }

  takeSeat(member: Member, seat: string): void {
    if (seat !== member.seat) this.checkFree(seat);
    member.seat = seat;
  }

  /** Whoever has that seat changes places with them. */
  move(member: Member, seat: string): void {
    this.checkOffered(seat);
    const holder = this.holderOf(seat);
    if (holder) holder.seat = member.seat;
    member.seat = seat;
  }

  /** A seat is withdrawn when the instructor puts its driver to sleep while its trainee is away. */
  reseatDisplaced(): void {
    for (const member of this.members) {
      if (!this.isOffered(member.seat)) member.seat = this.bestFreeSeat();
    }
  }

  begin(exercise: Exercise, rotate: boolean): void {
    this.exercise = exercise;
    const useful = usefulSeats(exercise.seats, exercise.clockS);
    const kept = carrySeatsOver(this.takenSeats(), useful);
    const seats = rotate ? rotateSeats(kept, useful) : kept;
    this.members.forEach((member, index) => (member.seat = seats[index] ?? OBSERVER_SEAT));
  }

  checkOffered(seat: string): void {
    if (!this.isOffered(seat)) throw new Refusal('room.no-such-seat');
  }

  private checkFree(seat: string): void {
    this.checkOffered(seat);
    if (this.holderOf(seat)) throw new Refusal('room.seat-taken');
  }

  private isOffered(seat: string): boolean {
    return seat === OBSERVER_SEAT || this.exercise.seats.some(({ id }) => id === seat);
  }

  private holderOf(seat: string): Member | undefined {
    return seat === OBSERVER_SEAT ? undefined : this.members.find((member) => member.seat === seat);
  }

  private takenSeats(): string[] {
    return this.members.map((member) => member.seat);
  }

  private bestFreeSeat(): string {
    return firstFreeSeat(usefulSeats(this.exercise.seats, this.exercise.clockS), this.takenSeats());
  }
}
