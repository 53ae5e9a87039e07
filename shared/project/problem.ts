/** Something in a design that will not come out as drawn. An error stops export and upload. */
export interface Problem {
  severity: 'error' | 'warning';
  /** The cause and the remedy. */
  message: string;
  /** Ids of the culprit. */
  screen?: string;
  element?: string;
}
