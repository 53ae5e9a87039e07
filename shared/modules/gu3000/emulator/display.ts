import { hex } from '../../../base/bytes';
import type { Glass } from '../../../module-contract/machine';
import { BAND } from '../../../raster/rect';
import { DisplayMemory } from '../../noritake/gu-series/display-memory';
import { Viewport } from '../../noritake/gu-series/viewport';
import { heardCommandsOf, type Command, type Params } from '../commands';
import { DOWNLOADS_PER_SIZE, FONTS, type FontSize } from '../commands/fonts';
import { endOf } from '../commands/pictures';
import { brightnessOf } from '../commands/screen';
import type { Download } from '../commands/text';
import type { Gu3000Model } from '../models';
import { CharacterGenerator } from './character-generator';
import { habitsOf, type Context } from './context';
import { drawDot, drawShape, drawStored, drawStoredAtDot, type PictureReader } from './drawing';
import type { FlashMemory } from './flash-memory';
import { dissolve, scrollIn, wipe, type Motion } from './motions';
import { Printer } from './printer';
import { applySetting } from './settings';

const MINUTE_MS = 60_000;

/** The glass and all that Initialize resets. */
export class Display {
  readonly memory: DisplayMemory;
  readonly font: CharacterGenerator;
  private readonly viewport: Viewport;
  private readonly printer: Printer;
  private brightness = 1;
  private showsCursor = false;
  private autoOffMinutes = 30;
  private offAtMs = Infinity;
  private moving: { motion: Motion; startMs: number; durationMs: number } | undefined;

  constructor(
    private readonly model: Gu3000Model,
    private readonly flash: FlashMemory,
    private readonly pictureRam: Uint8Array,
  ) {
    const habits = habitsOf(model);
    this.memory = new DisplayMemory(model, habits);
    this.viewport = new Viewport(model, habits);
    this.font = new CharacterGenerator(flash);
    this.printer = new Printer(this.font, this.memory, this.viewport, model.tickMs);
  }

  glass(nowMs: number): Glass {
    const { memory, moving, brightness } = this;
    const progress = moving ? (nowMs - moving.startMs) / moving.durationMs : 1;
    const shown = moving && progress < 1 ? moving.motion(Math.max(0, progress)) : memory.bytes;
    const dots = this.viewport.dots(shown, this.showsCursor ? memory.cursorAddress : undefined, nowMs);
    return { dots: nowMs < this.offAtMs ? dots : dots.fill(dots.bounds, 0), brightness };
  }

  /** Any byte cancels the automatic switch-off. */
  hearByte(): void {
    this.offAtMs = Infinity;
  }

  /** A macro's wait or movement ends with the macro. */
  skipMotion(): void {
    this.moving = undefined;
    this.viewport.skipMotion();
  }

  stream({ name, params }: Command, byte: number, index: number): void {
    if (name === 'image') this.memory.writeImageByte(params, byte, index);
    if (name === 'dotImage') this.memory.writeDotImageByte(params, byte, index);
  }

  dropLead(context: Context): void {
    const { font } = this;
    if (font.lead === undefined) return;
    context.warn(
      'unfinished',
      `The two-byte character that begins with ${hex(font.lead)}h has no second byte.`,
    );
    font.lead = undefined;
  }

  execute(command: Command, context: Context): void {
    const { name, params } = command;
    if (name !== 'character') this.dropLead(context);
    const durationMs = heardCommandsOf(this.model).declarations.get(name)?.waitMs?.(params) ?? 0;
    const motion = this.motionOf(command, context);
    if (motion) {
      this.moving = durationMs ? { motion, startMs: context.nowMs, durationMs } : undefined;
      this.memory.bytes.set(motion(1));
    } else this.carryOut(command, context);
    if (durationMs) context.wait(durationMs);
  }

  private motionOf({ name, params }: Command, context: Context): Motion | undefined {
    const { bytes } = this.memory;
    const from = (address: number) => (index: number) => bytes[(address + index) % bytes.length] ?? 0;
    if (name === 'curtain') return wipe(this.model, bytes, params.way, () => params.pattern);
    if (name === 'spring') return wipe(this.model, bytes, params.way, from(params.address));
    if (name === 'dissolve') return dissolve(this.model, bytes, from(params.address));
    if (name === 'scrollIn')
      return scrollIn(this.memory, params, this.readerOf(params, params.width, params.bands, context));
    return undefined;
  }

  private carryOut(command: Command, context: Context): void {
    const { memory, printer, viewport, font } = this;
    const { current } = memory;
    const { name, params } = command;
    switch (name) {
      case 'nothing':
      case 'image':
      case 'dotImage':
      case 'wait':
      case 'shortWait':
        return;
      case 'character':
        return printer.print(params.code, context);
      case 'dotText':
      case 'moreDotText':
        return printer.printAtDot(params, context);
      case 'tab':
        return printer.tab(context);
      case 'backspace':
      case 'lineFeed':
      case 'clearToEnd':
        return current[name](printer.pitch);
      case 'home':
      case 'clear':
        if (memory.isCursorOnBorder)
          context.doubt(`With the cursor at x=${this.model.width}, Home and Clear may act on either area.`);
        return current[name]();
      case 'carriageReturn':
      case 'clearLine':
        current.x = current.area.left;
        if (name === 'clearLine') current.clearToEnd(printer.pitch);
        return;
      case 'setCursor':
        if (!memory.setCursor(params))
          context.warn('range', 'Set cursor is ignored: the place is outside the window.');
        return;
      case 'selectWindow':
        if (!memory.select(params.window))
          context.warn('misuse', `Window ${params.window} is not defined, so it is not selected.`);
        return;
      case 'dot':
        return drawDot(memory, params, params.lit);
      case 'shape':
        if (params.shape === 'line' && params.x !== params.toX && params.y !== params.toY)
          context.doubt('A slanted line is not specified to the dot.');
        return drawShape(memory, params);
      case 'storeInRam':
        if (params.address + params.data.length > this.pictureRam.length)
          context.warn('range', 'The picture runs past the end of RAM.');
        return this.pictureRam.set(
          params.data.subarray(0, this.pictureRam.length - params.address),
          params.address,
        );
      case 'storedImage':
        return drawStored(memory, params, this.readerOf(params, params.width, params.bands, context));
      case 'dotStoredImage':
        return drawStoredAtDot(
          memory,
          params,
          this.readerOf(
            params,
            params.fromX + params.width,
            Math.ceil((params.fromY + params.height) / BAND),
            context,
          ),
        );
      case 'scroll':
        return viewport.scroll(params, context.nowMs);
      case 'blink':
        return viewport.blink(params, context.nowMs);
      case 'showCursor':
        this.showsCursor = params.on;
        return;
      case 'brightness':
        this.brightness = brightnessOf(params.level);
        return;
      case 'power':
        this.offAtMs = params.mode === 'autoOff' ? context.nowMs + this.autoOffMinutes * MINUTE_MS : Infinity;
        return viewport.setSaver(
          { mode: params.mode === 'powerOff' ? 'powerOff' : 'powerOn' },
          context.nowMs,
        );
      case 'autoOffTime':
        this.autoOffMinutes = params.minutes;
        return;
      case 'define6x8':
      case 'define8x16':
      case 'define12x24':
      case 'define16x32':
        return this.download(name.replace('define', '') as FontSize, params.characters, context);
      case 'defineTwoByte':
        if (
          !font.isTwoByteUserCode(params.size, params.code) ||
          !font.define(params.size, params.code, params.data)
        )
          context.warn(
            'range',
            `This language has no ${params.size} download character ${hex(params.code, 4)}h.`,
          );
        return;
      case 'extensionFont':
        if (params.font && this.flash.hasExtensionFont)
          context.warn(
            'assumed',
            'The format of extension fonts is not published, so the built-in font is shown.',
          );
        return;
      default:
        return applySetting(command, memory, font, printer);
    }
  }

  private download(size: FontSize, { first, glyphs }: Download, context: Context): void {
    const bands = FONTS[size].height / BAND;
    const bytesOf = (columns: readonly number[]): Uint8Array =>
      Uint8Array.from(
        { length: columns.length * bands },
        (_, at) => (columns[Math.floor(at / bands)] ?? 0) >>> (BAND * (bands - 1 - (at % bands))),
      );
    const refused = glyphs
      .map((columns, index) => this.font.define(size, first + index, bytesOf(columns)))
      .indexOf(false);
    if (refused >= 0)
      context.warn(
        'misuse',
        `Download character ${hex(first + refused)}h is dropped: all ${DOWNLOADS_PER_SIZE} places are taken.`,
      );
  }

  /** For reading that many columns and bands. Display memory is read as it stands now. */
  private readerOf(
    { source, address, stride }: Pick<Params<'storedImage'>, 'source' | 'address' | 'stride'>,
    columns: number,
    bands: number,
    context: Context,
  ): PictureReader {
    if (address + (columns - 1) * stride + bands > endOf(this.model, source, address))
      context.doubt('What lies beyond the end of a picture memory is undefined.');
    if (source === 'flash') return (column, band) => this.flash.pictureByte(address + column * stride + band);
    const bytes = (source === 'ram' ? this.pictureRam : this.memory.bytes).slice();
    return (column, band) => bytes[address + column * stride + band] ?? 0;
  }
}
