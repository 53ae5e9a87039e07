import type { Cells, Picture } from './cells';

/** One change of a sequence, as the planners see it. */
export interface Task {
  from: Cells | undefined;
  to: Picture;
  /** How often it is sent. */
  times: number;
  /** It comes straight after the task before it. */
  follows: boolean;
  /** Of the best way known so far. */
  cost: number;
}
