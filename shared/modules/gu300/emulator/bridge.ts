import type { Host } from '../../../module-contract/machine';
import { addToCrc, CRC_START, crcAnswer, OUT_OF_STEP } from '../../../module-contract/crc-bridge';
import { QUESTION } from '../commands/bridge';

const HEADER_BYTES: Readonly<Record<string, number>> = { G: 7, H: 7, C: 5, O: 3 };

/** The bridge sketch's answers. Like the sketch, it follows the blocks by their lengths and cannot see the module. */
export class BridgeSketch {
  private header: number[] = [];
  private dataLeft = 0;
  private questionBytes = 0;
  private questionIsBlock = false;
  private crc = CRC_START;

  constructor(private readonly host: Host) {}

  /** A byte that the module has taken. */
  pass(byte: number): void {
    this.crc = addToCrc(this.crc, byte);
    this.followQuestion(byte);
    if (this.dataLeft) this.dataLeft--;
    else this.followHeader(byte);
  }

  private followQuestion(byte: number): void {
    if (byte !== QUESTION[this.questionBytes]) this.questionBytes = 0;
    if (byte !== QUESTION[this.questionBytes]) return;
    if (this.questionBytes === 0) this.questionIsBlock = !this.header.length && !this.dataLeft;
    if (++this.questionBytes < QUESTION.length) return;
    this.questionBytes = 0;
    this.host.reply(this.questionIsBlock ? crcAnswer(this.crc) : [OUT_OF_STEP]);
    if (this.questionIsBlock) this.crc = CRC_START;
  }

  private followHeader(byte: number): void {
    if (!this.header.length && byte !== QUESTION[0]) return;
    this.header.push(byte);
    const [, opcode = 0, , textLength = 0, high = 0, low = 0] = this.header;
    const length = HEADER_BYTES[String.fromCharCode(opcode)] ?? 2;
    if (this.header.length < length) return;
    this.dataLeft = length === HEADER_BYTES.C ? textLength : high * 256 + low;
    this.header = [];
  }
}
