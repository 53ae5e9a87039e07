import type { Glass } from '../../../module-contract/machine';
import { Bitmap } from '../../../raster/bitmap';
import { BAND, type Point, type Rect } from '../../../raster/rect';
import { BLINK_PERIOD_MS, type Command, type Params } from '../commands';
import { CELLS, DOUBLE_CELLS, type FontSize } from '../commands/fonts';
import { areaOf, pointOf } from '../commands/layout';
import { POWER_INTERVAL_MS } from '../commands/general';
import type { Gp1212Model } from '../models';
import { BRIGHTNESS_LEVELS } from '../profile';
import { BoxSet, warnOffGlass } from './box-set';
import { Clock } from './clock';
import type { Context } from './context';
import type { FlashMemory } from './flash-memory';
import { Glyphs, heightened, widened } from './glyphs';
import { BLANK, Plane, reversed, type Source } from './plane';
import { Scroller } from './scroller';
import { TextBox } from './text-box';

type BoxStyle = Params<'styleBmpBox'>['style'];
type MachineCommand = 'reset' | 'requestId' | 'macroWait' | `${'define' | 'delete' | 'run' | 'stop'}Macro`;
export type DisplayCommand = Exclude<Command, { name: MachineCommand }>;

/** Everything in RAM, and the commands that work on it. A reset makes a new one. */
export class Display {
  readonly data: Plane;
  readonly glyphs = new Glyphs();
  readonly scroller: Scroller;
  private readonly shown: Plane;
  private readonly clock: Clock;
  private readonly bmpBoxes: BoxSet<{ area: Rect }, BoxStyle>;
  private readonly textBoxes: BoxSet<TextBox, Params<'styleTextBox'>>;
  private pen: Point & { plane: Plane };
  private font: FontSize = '6x8';
  private textStyle: Params<'styleCharacters'> = { reverse: false, magnify: 'none' };
  private blinkPeriodMs: number = BLINK_PERIOD_MS['1 s'];
  private blinkStartMs = 0;
  private level = BRIGHTNESS_LEVELS.length - 1;
  private powered = true;
  private switchedMs = -Infinity;

  constructor(
    private readonly model: Gp1212Model,
    private readonly flash: FlashMemory,
  ) {
    this.data = new Plane({ width: model.memoryWidth, height: model.height });
    this.shown = new Plane(model);
    this.scroller = new Scroller(this.shown, this.glyphs);
    this.clock = new Clock(this.shown, this.glyphs);
    this.bmpBoxes = new BoxSet(this.shown.bounds, 'BMP', 'normal');
    this.textBoxes = new BoxSet(this.shown.bounds, 'text', { style: 'normal', doubleWidth: false });
    this.pen = { plane: this.shown, x: 0, y: 0 };
  }

  glass(context: Context): Glass {
    if (!this.powered) return { dots: new Bitmap(this.model.width, this.model.height), brightness: 0 };
    const blinkMs = (context.nowMs - this.blinkStartMs) % this.blinkPeriodMs;
    const seen = this.shown.snapshot(blinkMs < this.blinkPeriodMs / 2);
    this.scroller.show(seen, context.nowMs);
    this.clock.show(seen, context);
    return { dots: seen.toBitmap(), brightness: (BRIGHTNESS_LEVELS[this.level] ?? 0) / 100 };
  }

  /** Draws one byte of an image as it arrives. */
  stream({ name, params }: Command, byte: number, index: number, context: Context): void {
    if (name === 'writeWindow') this.shown.write(params.address, params.direction, index, byte);
    else if (name === 'writeMemory') this.data.write(params.address, params.direction, index, byte);
    else if (name === 'writeBmpBox') {
      const area = this.bmpBoxes.current()?.area;
      if (!area) return;
      const bands = area.height / BAND;
      const at = Math.min(index, area.width * bands - 1);
      const [x, y] = [area.x + Math.floor(at / bands), area.y + (at % bands) * BAND];
      this.drawInBox({ x, y, width: 1, height: BAND }, () => byte, context);
    }
  }

  execute({ name, params }: DisplayCommand, context: Context): void {
    const { model, textBoxes, bmpBoxes, scroller, flash } = this;
    switch (name) {
      case 'clear':
        scroller.stop(context.nowMs);
        this.clock.place(undefined, context);
        return this.shown.clear();
      case 'dim':
        this.level = params.level;
        return;
      case 'power':
        return this.switchPower(params.on, context);
      case 'writeWindow':
      case 'writeMemory':
        return;
      case 'blinkPeriod':
        this.blinkPeriodMs = BLINK_PERIOD_MS[params.period];
        return;

      case 'printInWindow':
        this.pen = { plane: this.shown, ...pointOf(model, params.address) };
        return;
      case 'printInMemory':
        this.pen = { plane: this.data, ...pointOf(model, params.address) };
        return;
      case 'selectFont':
        this.font = params.font;
        return;
      case 'styleCharacters':
        this.textStyle = params;
        return;
      case 'character':
      case 'doubleCharacter':
        return textBoxes.anySelected
          ? this.printInBox(params.code, context)
          : this.print(params.code, context);

      case 'setClock':
        return this.clock.set(params, context.nowMs);
      case 'showClock':
        return this.clock.place(params, context);
      case 'hideClock':
        return this.clock.place(undefined, context);

      case 'defineTextBox':
        return textBoxes.define(params.box, new TextBox(params, this.shown), context);
      case 'selectTextBox':
        return textBoxes.select(params.box);
      case 'styleTextBox':
        return textBoxes.setStyle(params, context);
      case 'clearTextBox':
        return textBoxes.current(context)?.clear();
      case 'backspace':
      case 'lineFeed':
      case 'carriageReturn':
      case 'clearToLineEnd':
        return textBoxes.current(context)?.[name]();
      case 'moveCursor':
        return textBoxes.current(context)?.moveTo(params.line - 1, params.column - 1);
      case 'home':
        return textBoxes.current(context)?.moveTo(0, 0);

      case 'defineBmpBox':
        return bmpBoxes.define(params.box, { area: areaOf(model, params) }, context);
      case 'selectBmpBox':
        return bmpBoxes.select(params.box);
      case 'styleBmpBox':
        return bmpBoxes.setStyle(params.style, context);
      case 'writeBmpBox':
        // Its bytes were drawn as they came; this warns if they had nowhere to go.
        bmpBoxes.current(context);
        return;
      case 'clearBmpBox':
      case 'boxFromMemory':
      case 'boxFromFlash': {
        const area = bmpBoxes.current(context)?.area;
        if (!area) return;
        if (name === 'clearBmpBox') return this.shown.draw(area, BLANK);
        const size = { width: area.width, bands: area.height / BAND };
        const source =
          name === 'boxFromFlash' ? flash.picture(params, size, context) : this.fromMemory(params.address);
        return this.drawInBox(area, source, context);
      }

      case 'defineScrollBox':
        scroller.area = areaOf(model, params);
        return warnOffGlass(this.shown.bounds, 'The scroll box', scroller.area, context);
      case 'scrollFont':
        scroller.text = params;
        return;
      case 'scrollLine':
        scroller.lines.set(params.line, params.data);
        return;
      case 'scrollFromMemory':
        scroller.picture = () => ({ width: params.width, source: this.fromMemory(params.address) });
        return;
      case 'scrollFromFlash':
        scroller.picture = (bands, starter) => ({
          width: params.width,
          source: flash.picture(params, { width: params.width, bands }, starter),
        });
        return;
      case 'startScroll':
        return scroller.start(params, context);
      case 'stopScroll':
        return scroller.stop(context.nowMs);

      case 'writeSector':
        return flash.write(params.sector, params.data);
      case 'eraseSector':
        return flash.write(params.sector, []);
      case 'memoryFromFlash':
        return this.data.draw(
          areaOf(model, { ...params, address: params.to }),
          flash.picture(params, params, context),
        );
      case 'defineCharacter':
        return this.glyphs.define(CELLS[params.size], params.code, params.data);
      case 'defineDoubleCharacter':
        return this.glyphs.define(DOUBLE_CELLS[params.size], params.code, params.data);
      case 'storeCharacters':
        flash.characters = this.glyphs.user;
        return;
      case 'transferCharacters':
        this.glyphs.user = flash.characters;
        return;
      case 'deleteCharacters':
        this.glyphs.user = flash.characters = [];
        return;
    }
  }

  private fromMemory(address: number): Source {
    return (column, band) => this.data.bytes[address + column * this.data.bands + band] ?? 0;
  }

  private drawInBox(area: Rect, source: Source, context: Context): void {
    this.shown.draw(area, ...this.styled(source, this.bmpBoxes.style, context));
  }

  /** What to draw, and whether it blinks. A blink starts in its lit half. */
  private styled(source: Source, style: BoxStyle, context: Context): [Source, boolean] {
    if (style === 'blink') this.blinkStartMs = context.nowMs;
    return [style === 'reverse' ? reversed(source) : source, style === 'blink'];
  }

  private printInBox(code: number, context: Context): void {
    const box = this.textBoxes.current(context);
    if (!box) return;
    const { style, doubleWidth } = this.textBoxes.style;
    const glyph = this.glyphs.character(box.font, code, context);
    const { width, source } = doubleWidth ? widened(glyph) : glyph;
    box.print(width, ...this.styled(source, style, context));
  }

  private print(code: number, context: Context): void {
    const { pen, textStyle } = this;
    let glyph = this.glyphs.character(this.font, code, context);
    if (textStyle.magnify !== 'none') glyph = widened(glyph);
    if (textStyle.magnify === 'both') glyph = heightened(glyph);
    const { width, height, source } = glyph;
    pen.plane.draw({ x: pen.x, y: pen.y, width, height }, textStyle.reverse ? reversed(source) : source);
    if (pen.x + width < pen.plane.bounds.width) pen.x += width;
  }

  private switchPower(on: boolean, context: Context): void {
    if (on === this.powered) return;
    if (context.nowMs - this.switchedMs < POWER_INTERVAL_MS)
      context.doubt('The tube may be switched only once in 10 s.');
    [this.powered, this.switchedMs] = [on, context.nowMs];
  }
}
