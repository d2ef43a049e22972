/** Who may do what to a class, and the doing of it. */
import { controlSchema, type Control } from '../../shared/controls';
import { driverSeat, INSTRUCTOR_SEAT } from '../../shared/sheet';
import { newExercise } from './catalogue';
import { Refusal } from './refusal';
import type { Member, TrainingClass } from './training-class';

/** Whoever is at the other end of one connection. */
export interface Visitor {
  /** Null for the instructor. */
  member: Member | null;
  /** The seat that the instructor is looking through. */
  looksThrough: string;
}

/** The clock and the choice of lesson belong to the instructor, or to someone practising alone. */
type Right = 'runs-the-exercise' | 'instructor' | 'trainee';

const RIGHT_NEEDED: Record<Control['type'], Right> = {
  start: 'runs-the-exercise',
  pause: 'runs-the-exercise',
  speed: 'runs-the-exercise',
  restart: 'runs-the-exercise',
  'next-lesson': 'runs-the-exercise',
  'close-class': 'runs-the-exercise',
  'take-seat': 'trainee',
  leave: 'trainee',
  'look-through': 'instructor',
  move: 'instructor',
  remove: 'instructor',
};

export function checkControl(raw: unknown, visitor: Visitor, group: TrainingClass): Control {
  const control = controlSchema.safeParse(raw).data;
  if (!control) throw new Refusal('room.malformed');
  const right = RIGHT_NEEDED[control.type];
  if (!visitor.member) {
    if (right === 'trainee') throw new Refusal('room.trainee-only');
  } else if (right === 'instructor' || (right === 'runs-the-exercise' && group.kind !== 'practice')) {
    throw new Refusal('room.instructor-only');
  }
  return control;
}

/** Returns what the room must do about it. */
export function applyControl(
  control: Control,
  visitor: Visitor,
  group: TrainingClass,
): 'go-on' | 'new-exercise' | 'close' {
  const { exercise } = group;
  switch (control.type) {
    case 'start':
      exercise.start();
      return 'go-on';
    case 'pause':
      exercise.pause();
      return 'go-on';
    case 'speed':
      exercise.speed = control.speed;
      return 'go-on';
    case 'restart':
    case 'next-lesson':
      group.begin(
        newExercise('lesson' in control ? control.lesson : exercise.lesson),
        control.rotate ?? false,
      );
      return 'new-exercise';
    case 'close-class':
      return 'close';
    case 'take-seat':
      if (visitor.member) group.takeSeat(visitor.member, control.seat);
      return 'go-on';
    case 'leave':
      if (visitor.member) group.remove(visitor.member);
      return group.kind === 'practice' ? 'close' : 'go-on';
    case 'look-through':
      // A sleeping or automatic driver's cab is offered to nobody, but can be shown to the class.
      if (
        control.seat !== INSTRUCTOR_SEAT &&
        !exercise.sheet.trains.some(({ id }) => driverSeat(id) === control.seat)
      )
        group.checkOffered(control.seat);
      visitor.looksThrough = control.seat;
      return 'go-on';
    case 'move':
      group.move(group.memberWithId(control.member), control.seat);
      return 'go-on';
    case 'remove':
      group.remove(group.memberWithId(control.member));
      return 'go-on';
  }
}
