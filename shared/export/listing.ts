import { hex, hexBytes } from '../base/bytes';
import type { Compiled } from '../compile/job';
import { spellParams } from '../emulate/listing';
import { elementName } from '../project/element-names';
import type { Project } from '../project/project';
import { HeaderDecoder } from '../protocol/decode';
import type { Program, Step } from '../protocol/program';
import { hashComment } from './hash-comment';
import { GENERATED_BY } from './terms';

const BYTES_PER_LINE = 16;

function describe(step: Step, { module }: Compiled, names: ReadonlyMap<string, string>): string[] {
  const header = step.bytes.subarray(0, step.bytes.length - step.dataLength);
  const decoder = new HeaderDecoder(module.commands);
  const decoded = Array.from(header, (byte) => decoder.push(byte, step.rsLow)).at(-1);
  if (typeof decoded !== 'object') return [];
  const sources = (step.sources ?? []).flatMap((id) => names.get(id) ?? []).join(', ');
  return [
    `${decoded.declaration.title} ${spellParams(decoded.params)}`.trimEnd() + (sources && `  [${sources}]`),
  ];
}

/** Wire bytes in hex under comments that say what they do. It reads back as a stream. */
export function listingOf(project: Project, compiled: Compiled, program: Program): string {
  const { module, link, job } = compiled;
  // Ids are unique within a screen only, so a sequence's steps go without names.
  const screen = project.screens.find(({ id }) => job.content.kind === 'screen' && id === job.content.id);
  const names = new Map(screen?.elements.map((element) => [element.id, elementName(element)]));
  const lines = [
    hashComment(`"${project.name}" for the ${module.profile.name}, on ${link.name}. ${GENERATED_BY}.`),
  ];
  let offset = 0;
  for (const { bytes, completes, rsLow } of link.frame(program)) {
    const descriptions = completes.flatMap((step) => describe(step, compiled, names));
    if (bytes.length)
      lines.push(
        '',
        hashComment(
          `${hex(offset, 6)}${rsLow ? ' (first byte with RS low)' : ''}  ${descriptions.join('; ')}`,
        ),
      );
    // A transaction reads back as one only from one line.
    const perLine = link.signalling?.transactions ? bytes.length : BYTES_PER_LINE;
    for (let at = 0; at < bytes.length; at += perLine) lines.push(hexBytes(bytes.subarray(at, at + perLine)));
    for (const { holdMs, reply } of completes) {
      if (reply) lines.push(hashComment(`The host reads a reply of ${reply.length} bytes.`));
      if (holdMs) lines.push(hashComment(`The host waits ${Math.round(holdMs)} ms.`));
    }
    offset += bytes.length;
  }
  return `${lines.join('\n')}\n`;
}
