import { concatBytes } from '../../../base/bytes';
import type { Command, Params } from '../commands';
import { ANSWERS, GENERAL_RAM_BYTES, STATUS_LENGTHS } from '../commands/services';
import type { Gu3000Model } from '../models';
import type { Context } from './context';
import type { FlashMemory } from './flash-memory';

/** The questions, general memory and ports. None of them touches the glass. */
export class Services {
  private readonly ram = new Uint8Array(GENERAL_RAM_BYTES);
  private readonly ports = [0, 1].map(() => ({ outputs: 0, value: 0 }));

  constructor(
    private readonly model: Gu3000Model,
    private readonly flash: FlashMemory,
  ) {}

  /** False if the command is not one of these. */
  execute({ name, params }: Command, context: Context): boolean {
    const answer = (header: number[], bytes: ArrayLike<number>): void =>
      context.reply(concatBytes([header, bytes]));
    const switches = (numbers: readonly number[]): number[] =>
      numbers.map((number) => this.flash.switches[number] ?? 0);
    switch (name) {
      case 'status':
        answer(ANSWERS.status, this.status(params));
        return true;
      case 'checksum':
        context.doubt("The checksum's method is not published, so the answer is made up.");
        answer(ANSWERS.status, new Uint8Array(4));
        return true;
      case 'readSwitch':
      case 'readSwitches':
        answer(ANSWERS.switches, switches(name === 'readSwitch' ? [params.number] : params.numbers));
        return true;
      case 'readGeneral':
        answer(ANSWERS.general, this.read(params.memory, params.address, params.count));
        return true;
      case 'writeGeneral':
      case 'copyGeneral': {
        const data =
          name === 'writeGeneral'
            ? params.data
            : this.read(params.fromMemory, params.fromAddress, params.count);
        if (params.memory === 'ram') this.ram.set(data, params.address);
        else this.flash.writeGeneral(params.address, data);
        return true;
      }
      case 'portDirection':
      case 'writePort':
        Object.assign(this.ports[params.port] ?? {}, params);
        return true;
      case 'readPort': {
        // Nothing is wired to the inputs, which are taken to read high.
        const { outputs = 0, value = 0 } = this.ports[params.port] ?? {};
        answer(ANSWERS.port, [value | ~outputs]);
        return true;
      }
      case 'serialSettings':
        context.doubt('The host is taken to follow the change of baud rate.');
        return true;
      default:
        return false;
    }
  }

  private read(memory: 'ram' | 'flash', address: number, count: number): Uint8Array {
    return memory === 'ram'
      ? this.ram.slice(address, address + count)
      : this.flash.readGeneral(address, count);
  }

  /** Only the lengths are specified. The versions are made up. */
  private status({ fact }: Params<'status'>): number[] {
    const { isB, width, height } = this.model;
    const digits = (dots: number): string => String(dots).padStart(STATUS_LENGTHS.width, '0');
    const facts = {
      bootVersion: 'EMUL',
      version: 'EMUL',
      twoByteCode: 'SHIFT-JIS',
      language: 'JAPANESE',
      product: `GU${width}X${height}-3900${isB ? 'B' : ''}`,
      width: digits(width),
      height: digits(height),
    };
    return Array.from({ length: STATUS_LENGTHS[fact] }, (_, index) => facts[fact].charCodeAt(index) || 0x20);
  }
}
