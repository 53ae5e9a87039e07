import type { Glass, Host } from '../../../module-contract/machine';
import { Bitmap } from '../../../raster/bitmap';
import { drawOutline } from '../../../raster/draw';
import type { Rect } from '../../../raster/rect';
import { clampedArea } from '../../noritake/corners';
import type { Command, EepromCommand, Params } from '../commands';
import { FACES } from '../commands/faces';
import type { K610Model } from '../models';
import { Canvas } from './canvas';
import { Dimmer } from './dimmer';
import { builtInPattern, userPattern } from '../commands/patterns';
import { Scroller } from './scroller';
import { Window } from './window';

/** All but the commands that concern the link or the module as a whole. */
type DisplayCommand = Exclude<
  Command,
  { name: 'reset' | 'selfTest' | 'receiveMode' | 'readChecksum' | 'delay' } | EepromCommand
>;

/** Everything that a reset puts back. */
export class Display {
  readonly canvas: Canvas;
  readonly windows: readonly [Window, Window];
  private readonly scroller: Scroller;
  private readonly dimmer: Dimmer;
  private selected: Window;
  private isPowered = true;

  constructor(
    private readonly model: K610Model,
    private readonly host: Host,
  ) {
    this.canvas = new Canvas(model, host);
    this.windows = [new Window(model, host), new Window(model, host)];
    this.selected = this.windows[0];
    this.scroller = new Scroller(host, this.canvas.dots);
    this.dimmer = new Dimmer(host);
  }

  get hasWindowInUse(): boolean {
    return this.windows.some(({ isInUse }) => isInUse) || this.scroller.endsAtMs > this.host.nowMs;
  }

  restsAtMs(): number {
    return Math.max(...[...Object.values(this.effectEnds()), this.dimmer.endsAtMs].filter(Number.isFinite));
  }

  glass(): Glass {
    this.scroller.catchUp();
    const { brightness } = this.dimmer;
    if (!this.isPowered || !brightness)
      return { dots: new Bitmap(this.model.width, this.model.height), brightness };
    const dots = this.canvas.picture();
    for (const window of this.windows) window.drawOver(dots);
    return { dots, brightness };
  }

  stream(command: Command, byte: number, index: number): void {
    this.scroller.catchUp();
    if (command.name === 'writeGraphic') this.canvas.imageByte(byte);
    else if (command.name === 'writeArea') this.canvas.areaByte(command.params, byte, index);
  }

  execute({ name, params }: DisplayCommand): void {
    const { canvas, selected: window, scroller } = this;
    scroller.catchUp();
    switch (name) {
      case 'character':
        return canvas.character(params.code);
      case 'backspace':
        return canvas.stepAcross(-1);
      case 'tab':
        return canvas.stepAcross(1);
      case 'lineFeed':
        return canvas.stepDown(1);
      case 'lineUp':
        return canvas.stepDown(-1);
      case 'home':
        return canvas.home();
      case 'carriageReturn':
        return canvas.carriageReturn();
      case 'clearLine':
        return canvas.clearLine();
      case 'setCursor':
        return canvas.moveTo(params);
      case 'writeMode':
        canvas.mode = params.mode;
        return;
      case 'selectFont':
        canvas.style = { font: params.font, proportional: FACES[params.font].proportional, spacing: 1 };
        return;
      case 'extendedFont':
        canvas.style = params.style;
        return;
      case 'fillArea':
      case 'clearArea':
        canvas.dots.fill(canvas.takeArea(params), name === 'fillArea');
        return;
      case 'invertArea':
        canvas.dots.invert(canvas.takeArea(params));
        return;
      case 'setOutline':
      case 'clearOutline':
        return this.outline(canvas.takeArea(params), name === 'setOutline');
      case 'setPixel':
      case 'clearPixel':
        return canvas.pixel(name === 'setPixel');
      case 'drawLine':
        return canvas.lineTo(params);
      case 'writeGraphic':
      case 'writeArea':
        // Drawn as their bytes streamed in.
        return;
      case 'selectWindow':
        this.selected = this.windows[params.window === 1 ? 0 : 1];
        return;
      case 'defineWindow':
        return window.define(clampedArea(params, this.model));
      case 'windowMode':
        window.mode = params.mode;
        return;
      case 'showWindow':
        return window.show();
      case 'killWindow':
        if (window === this.windows[0]) scroller.stop();
        return window.kill();
      case 'flashWindow':
        return window.flash(params.times);
      case 'flashSpeed':
        return window.setFlashSpeed(params.speed);
      case 'wipe':
        return window.wipe(params.wipe);
      case 'wipeSpeed':
        return window.setWipeSpeed(params.speed);
      case 'selectPattern':
        window.pattern = builtInPattern(params.pattern);
        return;
      case 'definePattern':
        window.pattern = userPattern(params.data);
        return;
      case 'patternOptions':
        window.patternOptions = params.options;
        return;
      case 'scrollText':
        return scroller.start(params, this.windows[0].area, canvas.style);
      case 'scrollSpeed':
        return scroller.setSpeed(params.speed);
      case 'brightness':
        return this.dimmer.set(params.level);
      case 'fade':
        return this.dimmer.fade(params.fade.level, params.fade.speed);
      case 'power':
        this.isPowered = params.state === 'on';
        return;
      case 'waitFor':
        return this.waitUntil(this.effectEnds()[params.effect]);
    }
  }

  private outline(area: Rect, lit: boolean): void {
    if (area.width && area.height) drawOutline(this.canvas.dots, area, lit);
  }

  private effectEnds(): Record<Params<'waitFor'>['effect'], number> {
    const [first, second] = this.windows;
    return {
      scroll: this.scroller.endsAtMs,
      flash1: first.flashEndsAtMs,
      flash2: second.flashEndsAtMs,
      wipe1: first.wipeEndsAtMs,
      wipe2: second.wipeEndsAtMs,
    };
  }

  /** A wait for something that never ends is ignored. */
  private waitUntil(ms: number): void {
    if (Number.isFinite(ms)) this.host.wait(Math.max(0, ms - this.host.nowMs));
  }
}
