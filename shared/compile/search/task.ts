import type { Cells, Picture } from './cells';
import type { Solution } from './paint';

/** One change of a sequence, as the planners see it. */
export interface Task {
  from: Cells | undefined;
  to: Picture;
  /** How often it is sent. */
  times: number;
  /** It comes straight after the task before it. */
  follows: boolean;
  /** It is a frame of a slide, so a pan that starts after it may take it in. */
  leadsOn: boolean;
  /** The best way known so far. */
  best: Solution;
}
