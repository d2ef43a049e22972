import type { Control } from '../../shared/controls';
import type { Scene } from '../net/link';

/** The dialogs and the drawer that open over a seat's screen, one at a time. */
export type Panel = 'briefing' | 'seat' | 'join-card' | 'roster' | 'lesson' | 'results' | 'leave';

export interface PanelProps {
  scene: Scene;
  control: (control: Control) => void;
  onClose: () => void;
}

export const isInstructor = (scene: Scene): boolean => scene.viewer.member === null;
export const runsTheExercise = (scene: Scene): boolean =>
  isInstructor(scene) || scene.status.kind === 'practice';
