import { Emulator } from '../emulate/emulator';
import type { DisplayModule } from '../module-contract/display-module';
import type { Warning } from '../module-contract/machine';
import { getModule, LISTINGS } from '../modules/registry';
import type { Link } from '../protocol/link';

export interface Reader {
  module: DisplayModule;
  link: Link;
}

/** A stream that was not written for the module or link that it was read with. */
export interface Misfit {
  /** Stands for all its warnings, in whole sentences. */
  summary: string;
  likeliest?: Reader;
}

/** Fewer faults than this are worth reading one by one. */
const FEWEST_FAULTS = 5;
const SAMPLE_BYTES = 4096;
/** In a stream of text, a stray control code here and there is no sign of another module. */
const STRAY_SHARE = 0.05;

interface Fit extends Reader {
  faults: number;
  /** Commands of several bytes, which unlike characters seldom arise by chance. */
  commands: number;
  /** The part of the sample that those take up. */
  share: number;
  /** How well its picture suits the glass: one that is too small loses dots, and one too large stays partly dark. */
  filling: number;
}

const isFault = ({ kind }: Warning): boolean => kind === 'unknown' || kind === 'range';

function fitOf({ module, link }: Reader, stream: Uint8Array): Fit {
  const sample = stream.subarray(0, SAMPLE_BYTES);
  const emulator = new Emulator(module, { link, trace: true }).write(sample).finish();
  const { commands, warnings } = emulator;
  const { dots } = emulator.glass().dots;
  const faults = warnings.filter(isFault);
  const faulty = new Set(faults.map(({ offset }) => offset));
  const sound = commands.filter(({ offset, end }) => end - offset > 1 && !faulty.has(offset));
  const unfinished = warnings.find(({ kind }) => kind === 'unfinished');
  // A command that only the end of the sample cuts short counts neither way.
  const isCut = unfinished && sample.length < stream.length;
  const covered = sound.reduce((total, { offset, end }) => total + end - offset, 0);
  const share = covered / Math.max(1, isCut ? unfinished.offset : sample.length);
  return {
    module,
    link,
    faults: faults.length + Number(Boolean(unfinished && !isCut)),
    commands: sound.length,
    share,
    filling: dots.reduce((total, dot) => total + dot, 0) / Math.sqrt(dots.length),
  };
}

/** Every listed model, on each link that frames commands in its own way. */
function readers(): Reader[] {
  return LISTINGS.flatMap(({ model }) => {
    const module = getModule(model.id);
    const links = module.links.filter(
      (link, index) => !index || link.bus === 'uart' || link.bus === 'hid' || module.inMode?.(link),
    );
    return links.map((link) => ({ module, link }));
  });
}

function likeliestFor(stream: Uint8Array, own: Fit): Reader | undefined {
  const isOwn = ({ module }: Fit): number => Number(module.profile.id === own.module.profile.id);
  // Among sisters that read it equally well, the chosen one comes first, and then the first listed, which is the best known.
  const [best] = readers()
    .map((reader) => fitOf(reader, stream))
    .filter(
      ({ faults, commands, share }) =>
        faults * 10 <= Math.min(own.faults, commands) && share > Math.max(own.share, 0.25),
    )
    .sort((a, b) => a.faults - b.faults || b.share - a.share || b.filling - a.filling || isOwn(b) - isOwn(a));
  return best && { module: best.module, link: best.link };
}

function guessAbout(own: Reader, likeliest: Reader | undefined): string {
  if (!likeliest) return 'No other module reads it either: it may have been captured at the wrong baud rate.';
  const { module, link } = likeliest;
  const { id, name } = module.profile;
  const framing = `the ${link.id} link`;
  if (id === own.module.profile.id) return `It looks framed for ${framing}.`;
  return `It looks most like a stream for the ${name} (${id})${link === module.links[0] ? '' : `, on ${framing}`}.`;
}

/** One summary for a stream that is mostly unknown commands, given the `warnings` that it drew; else nothing. */
export function misfitOf(
  reader: Reader,
  stream: Uint8Array,
  warnings: readonly Warning[],
): Misfit | undefined {
  // Transactions are one family's, and each of them draws at most one warning.
  if (reader.link.signalling?.transactions) return undefined;
  if (warnings.filter(isFault).length < FEWEST_FAULTS) return undefined;
  const own = fitOf(reader, stream);
  if (own.faults < FEWEST_FAULTS || (own.faults <= own.commands && own.share >= 0.5)) return undefined;
  const likeliest = likeliestFor(stream, own);
  const sampled = Math.min(stream.length, SAMPLE_BYTES);
  if (!likeliest && (own.faults < sampled * STRAY_SHARE || own.faults <= own.commands)) return undefined;
  const within = `${sampled < stream.length ? 'first ' : ''}${sampled} bytes`;
  const count = `${own.faults} unknown or impossible commands in its ${within}`;
  return {
    summary: `The ${reader.module.profile.name} cannot read this stream: it has ${count}. ${guessAbout(reader, likeliest)}`,
    likeliest,
  };
}
