import type { Connection } from '../project/project';

/** `driver` is a public driver that people have run on real glass. */
export type Evidence = 'datasheet' | 'driver' | 'assumed';

/** One way in which Glowdot uses a module, and why it is believed to work. */
export interface Move {
  name: string;
  evidence: Evidence;
  /** The datasheet's section, the driver, or what is assumed. */
  source: string;
  /** The commands that it sends, by name. Our programs hold no command that an allowed move does not list. */
  commands?: readonly string[];
  /** The id of the hardware check that settles it. Every assumed move has one. */
  check?: string;
  /** It is assumed and used all the same; this says why there is no way round. */
  unavoidable?: string;
}

/** A switch of the module's own, kept with the connection. */
export interface ModuleOption {
  id: string;
  label: string;
  hint: string;
}

/** What a connection lets a module use. */
export interface Policy {
  /** Everything is drawn by clears and plain image writes. */
  plain: boolean;
  allows(move: Move): boolean;
  option(id: string): boolean;
}

export type PolicySource = Pick<Connection, 'plain' | 'answers' | 'options'>;

/** An owner's answer outranks the documents: it turns an assumed move on, and any other off. */
export function policyOf(moduleId: string, { plain = false, answers, options }: PolicySource = {}): Policy {
  return {
    plain,
    allows({ evidence, check, unavoidable }) {
      const answer = check === undefined ? undefined : answers?.[moduleId]?.[check];
      return unavoidable !== undefined || (answer === undefined ? evidence !== 'assumed' : answer === 0);
    },
    option: (id) => options?.includes(id) ?? false,
  };
}
