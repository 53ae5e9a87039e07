/** Something in a design that will not come out as drawn. An error stops export and upload. */
export interface Problem {
  severity: 'error' | 'warning';
  /** The cause and the remedy. */
  message: string;
  /** Ids of the culprit. */
  screen?: string;
  element?: string;
  rule?: string;
  font?: string;
  /** Where the culprit is an instance: the element at fault, in the innermost component. */
  part?: { component: string; element: string };
  /** Every screen on which a component shows this same fault, if it does so more than once. */
  screens?: string[];
  /** The key of the text whose translation is at fault. */
  textKey?: string;
  /** The languages that it arises in, where the project has several. */
  languages?: string[];
  /** The text at fault, as the glass would show it. */
  text?: string;
}
