// The npm package's library. The build ships this file as its type declarations, so it imports nothing.

/**
 * A number as it is shown (21.5), a text, a flag, or a choice's option by its name. A duration is seconds or "3:07", a
 * time "14:05:30" and a date "2026-03-14".
 */
export type Value = number | string | boolean;

/** A list's texts, a series' numbers, or a picture's rows of "#" and ".". */
export type Items = readonly string[] | readonly number[];

/** What is left out comes from the project, and then from the module's defaults. */
export interface DisplayOptions {
  /** A serial port's path, `hid` or `virtual`. */
  port?: string;
  baud?: number;
  parity?: 'none' | 'even' | 'odd';
  /** Another link than the usual one, such as `packet`. */
  link?: string;
  /** The module's busy line is wired to CTS. */
  flowControl?: boolean;
  /** With `false`, no reply is awaited. */
  verify?: boolean;
  /** Everything is drawn by clears and plain image writes. */
  plain?: boolean;
  /** Another module than the project's own. */
  module?: string;
  /** How often the module is checked, and what a restart may have wiped is sent again. 5000 unless given; 0 is never. */
  repairMs?: number;
  /** A file for the kept fields, the language and the brightness. It is read at the start, and written when they change. */
  settings?: string;
}

/** `Held` is what the fields hold. To read lists, series or pictures, open with `openDisplay<Value | Items>`. */
export interface DisplayState<Held = Value> {
  screen: string;
  language: string;
  /** By the fields' names. */
  values: Record<string, Held>;
}

export interface DisplayEvents<Held = Value> {
  /** A rule has raised the event of that name. */
  event: [name: string, state: DisplayState<Held>];
  /** A rule has changed the screen, the language or a field. */
  change: [state: DisplayState<Held>];
  /** A rule has changed the field of that name. Only in a design that keeps or confirms a field, or that asks for this. */
  edit: [field: string, state: DisplayState<Held>];
  /** A rule has confirmed it. */
  confirm: [field: string, state: DisplayState<Held>];
  /** The port or the module is gone, or has restarted. The design runs on, and the port is tried again twice a second. */
  disconnect: [error: Error];
  /** It is back, and is being repainted. */
  connect: [];
  /** What a rule or a timeout led to cannot be drawn, or the settings cannot be written. */
  problem: [error: Error];
  /** Something about the connection is amiss, such as a bridge that does not answer. Each is told once. */
  warning: [message: string];
}

/**
 * A design running on a module. Things go by their names. A call takes effect at once, and calls made while bytes are
 * on their way are drawn together. Its promise resolves when the glass shows it, or when the port proves to be gone.
 */
export interface Display<Held = Value> {
  readonly state: DisplayState<Held>;
  readonly connected: boolean;
  show(screen: string): Promise<void>;
  /** Sets all of them, or none if one is refused. A `Date` gives its local time or date. */
  set(values: Readonly<Record<string, Value | Items | Date>>): Promise<void>;
  /** Resolves when the sequence is over or is cut short; for an endless one, when it has started. */
  play(sequence: string): Promise<void>;
  /** A press, or a knob's detents, negative to the left. */
  input(name: string, steps?: number): Promise<void>;
  /** A button goes down, which is a press, or comes up. The up and down buttons of settings lists repeat in between. */
  hold(name: string, down: boolean): Promise<void>;
  language(code: string): Promise<void>;
  /** In percent, from now on for every screen. */
  brightness(percent: number): Promise<void>;
  /** Off, the glass is blank, or the tube switched off if the project says so, and the design runs on. */
  power(on: boolean): Promise<void>;
  /** Sends everything afresh, as after the module has restarted. */
  repaint(): Promise<void>;
  /** Lets a finite sequence end, sends what is left, and releases the port. It rejects if something could not be sent. */
  close(): Promise<void>;
  on<Name extends keyof DisplayEvents>(
    name: Name,
    listener: (...args: DisplayEvents<Held>[Name]) => void,
  ): this;
  once<Name extends keyof DisplayEvents>(
    name: Name,
    listener: (...args: DisplayEvents<Held>[Name]) => void,
  ): this;
  off<Name extends keyof DisplayEvents>(
    name: Name,
    listener: (...args: DisplayEvents<Held>[Name]) => void,
  ): this;
}

/**
 * Opens the port for a project, given by its path or its file's bytes. The glass stays as it is until the first call,
 * which starts the design on its first screen.
 */
export declare function openDisplay<Held = Value>(
  project: string | Uint8Array,
  options?: DisplayOptions,
): Promise<Display<Held>>;
