import { hexBytes } from '../base/bytes';
import { VERSION } from '../base/version';
import type { HardwareCheck } from '../module-contract/guide';
import { portKind, type Settings } from './settings';

/** What came of one check. */
export interface Finding {
  /** The port that it was sent to; none for an answer that came with the project. */
  port?: string;
  reply: Uint8Array;
  /** An index into the check's answers; one past the last for "something else". */
  answer?: number;
  note: string;
}

export function agreement({
  answer,
}: Finding): 'agrees with the emulator' | 'differs from the emulator' | 'not answered' {
  if (answer === undefined) return 'not answered';
  return answer === 0 ? 'agrees with the emulator' : 'differs from the emulator';
}

function describe(
  { title, assumption, question, bytes, answers }: HardwareCheck,
  finding: Finding | undefined,
): string[] {
  const lines = [
    title,
    `  Assumed:  ${assumption}`,
    `  Question: ${question}`,
    `  Bytes:    ${hexBytes(bytes)}`,
  ];
  if (!finding) return [...lines, '  Result:   skipped'];
  const { port, reply, answer, note } = finding;
  return [
    ...lines,
    `  Sent to:  ${port === undefined ? 'a module, before the project was last opened' : portKind(port) === 'virtual' ? 'the virtual module, so this proves nothing about real glass' : port}`,
    ...(reply.length ? [`  Reply:    ${hexBytes(reply)}`] : []),
    ...(answer === undefined ? [] : [`  Answer:   ${answers[answer]?.label ?? 'Something else'}`]),
    `  Result:   ${agreement(finding)}`,
    // Quoted line by line, so that a note cannot pass for part of the report.
    ...note
      .split(/[\r\n]+/)
      .filter(Boolean)
      .map((line) => `  Note:     ${line}`),
  ];
}

/** Findings are by check id. */
export function hardwareReport(
  { module, link, baud, parity, flowControl }: Settings,
  findings: Readonly<Record<string, Finding>>,
  date: Date,
): string {
  const heading = [
    `Hardware check of the ${module.profile.maker} ${module.profile.name}`,
    `Glowdot ${VERSION}, ${date.toISOString()}`,
    `${link.name}, ${baud} baud, parity ${parity}, flow control ${flowControl ? 'on' : 'off'}`,
  ];
  const parts = [heading, ...module.guide.checks().map((check) => describe(check, findings[check.id]))];
  return `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
