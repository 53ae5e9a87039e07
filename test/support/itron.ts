import { expect } from 'vitest';
import { prove } from '@shared/compile/prove';
import { Emulator } from '@shared/emulate/emulator';
import type { DisplayModule } from '@shared/module-contract/display-module';
import type { Link } from '@shared/protocol/link';
import type { Program } from '@shared/protocol/program';
import { Bitmap } from '@shared/raster/bitmap';
import { design } from './design';
import { glyph, rigFor } from './noritake';
import { compileJob } from './with-module';

/** The picture that both datasheets draw from vertical bytes. */
export const CYCLIST = {
  upper: '00 00 00 00 07 04 C7 FE 72 73 32 3E 3F 1D 00 00 00 00 00 00',
  lower: '00 3C 42 81 B9 C1 42 7C 20 D8 FC 3C FC CA 49 B1 89 42 3C 00',
  dots() {
    const bands = [this.upper, this.lower].map((band) => band.split(' ').map((byte) => parseInt(byte, 16)));
    return Bitmap.from(20, 16, (x, y) => bands[y >> 3]![x]! & (0x80 >> (y % 8)));
  },
};

/** Stamps 5x7 stand-in glyphs, the first with its top left dot at (x, y). */
export function lettered(glass: Bitmap, text: string, x: number, y: number, pitch: number) {
  [...text].forEach((character, index) => glass.blit(glyph(character), x + index * pitch, y, 'xor'));
  return glass;
}

/** "x,y widthxheight" of everything lit, or "dark". */
export function extent(dots: Bitmap) {
  const ink = dots.inkBounds();
  return ink ? `${ink.x},${ink.y} ${ink.width}x${ink.height}` : 'dark';
}

/** Writes a program's frames, stopping after `limit` wire bytes. */
export function send(emulator: Emulator, link: Link, program: Program, limit = Infinity) {
  let left = limit;
  for (const { bytes, rsLow } of link.frame(program)) {
    emulator.write(bytes.subarray(0, Math.max(0, left)), rsLow);
    left -= bytes.length;
  }
  return emulator;
}

/** The wire positions at which a cut program, then the last filler, spoil the next picture. */
export function unrecoveredCuts(module: DisplayModule, link: Link, program: Program) {
  const { controls, conversation, painter } = module;
  const area = { x: 90, y: 0, width: 12, height: 16 };
  const rig = rigFor(module);
  const picture = rig.blank().blit(rig.noise(5), 0, 0, 'copy', area);
  const next = [...controls.open(link), ...painter.write(picture, area)];
  const filler = conversation.fillers(link).at(-1) ?? new Uint8Array();
  const length = link.frame(program).reduce((total, { bytes }) => total + bytes.length, 0);
  return Array.from({ length: length + 1 }, (_, cut) => cut).filter((cut) => {
    const emulator = send(new Emulator(module, { link }), link, program, cut).write(filler);
    const { dots, brightness } = send(emulator, link, next).finish().glass();
    return !dots.equals(picture) || brightness !== 1;
  });
}

/** Compiles a screen for every link, as the Program button would, and proves each on the emulator. */
export function expectProvenOnEveryLink(
  module: DisplayModule,
  ...[sketches, parts]: Parameters<typeof design>
) {
  const { project } = design(sketches, { ...parts, module: module.profile.id });
  for (const link of module.links) {
    const compiled = compileJob(project, { content: { kind: 'screen', id: 'main' }, link: link.id });
    expect(() => prove(compiled), link.id).not.toThrow();
  }
}
