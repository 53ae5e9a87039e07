import { plainFrames, type Frame, type Link } from '../../protocol/link';
import type { Step } from '../../protocol/program';

export const REPORT_PAYLOAD = 63;
/** A write is the report number (always 0), a size byte and the padded payload. */
export const REPORT_WRITE_BYTES = 2 + REPORT_PAYLOAD;
/** The size byte of a full report whose command goes on in the next. */
export const CONTINUED = 0x40;

export function toReports(bytes: Uint8Array): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / REPORT_PAYLOAD) }, (_, index) => {
    const rest = bytes.subarray(index * REPORT_PAYLOAD);
    const report = new Uint8Array(REPORT_WRITE_BYTES);
    report[1] = Math.min(rest.length, CONTINUED);
    report.set(rest.subarray(0, REPORT_PAYLOAD), 2);
    return report;
  });
}

function reportFrames(step: Step): Frame[] {
  if (!step.bytes.length) return plainFrames([step]);
  return toReports(step.bytes).map((bytes, index, all) => ({
    bytes,
    completes: index === all.length - 1 ? [step] : [],
  }));
}

export const links: readonly [Link, ...Link[]] = [
  {
    id: 'uart',
    name: 'RS-232',
    bus: 'uart',
    replies: true,
    setup: "RS-232 levels, 8 data bits and 1 stop bit; send only while the module's RTS is asserted.",
    frame: plainFrames,
  },
  {
    id: 'hid',
    name: 'USB',
    bus: 'hid',
    replies: true,
    setup: 'Write each 65 bytes as one HID output report; the leading 00h is the report number.',
    frame: (program) => program.flatMap(reportFrames),
  },
  {
    id: 'i2c',
    name: 'I2C',
    bus: 'i2c',
    replies: false,
    address: 0x70,
    setup: 'Write only, at 5 V levels and up to 400 kHz; a command may be split over several transfers.',
    frame: plainFrames,
  },
];
