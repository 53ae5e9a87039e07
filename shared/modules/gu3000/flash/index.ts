import { concatBytes } from '../../../base/bytes';
import { UserError } from '../../../base/errors';
import { Gallery, type Stored } from '../../../compile/flash/gallery';
import type { Flash, FlashContent, FlashPlan } from '../../../module-contract/flash';
import type { Painter } from '../../../module-contract/painter';
import { sectorSize } from '../../../module-contract/profile';
import type { Link } from '../../../protocol/link';
import type { Step } from '../../../protocol/program';
import { packArea } from '../../../raster/packing';
import { BAND, toBands } from '../../../raster/rect';
import { commandsOf, type Encoders } from '../commands';
import { sizeName } from '../commands/fonts';
import { parted, refuseRewrite } from '../commands/rewrite-guard';
import { SWITCH } from '../commands/set-up';
import { cursorTo, defineDownload, LONGEST_WAIT_MS, opening, waits } from '../commands/steps';
import { askAfterWrite, enterSetUp } from '../conversation';
import type { Gu3000Model } from '../models';
import type { Uses } from '../moves';
import { BLOCK_BYTES, capacityOf, MACRO_BYTES, MACRO_SLOT_BYTES } from '../profile';
import { showOf, type MacroStep, type Show } from './show';

/** Ours is the first of the four. */
const SLOT = 1;
const ERASED = 0xff;
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

/** A write to flash, under a name for the progress bar. */
type Write = readonly [phase: string, step: Step];

const addressOf = (sector: number, address = 0): number => (sector - 1) * BLOCK_BYTES + address;
const runMacro = (step: Encoders): Step => ({
  ...step.runMacro({ number: SLOT, characterTicks: 0, roundTicks: 0 }),
  phase: 'Starting the macro',
});
const storeMacro = (step: Encoders, data: Uint8Array): Step =>
  step.storeMacro({ slot: SLOT, characterTicks: 0, roundTicks: 0, data });
const macroAtPowerUp = (step: Encoders, value: number): Step =>
  step.setSwitch({ number: SWITCH.powerUpMacro, value });

/** Leaving restarts the module, and so starts its power-up macro. Where answers go unread, they would stall it. */
function inSetUpMode(step: Encoders, writes: readonly Write[], asks = true): Step[] {
  return [
    { ...enterSetUp(step), phase: 'Entering set-up mode' },
    ...writes.flatMap(([phase, write]) =>
      [write, ...(asks ? [askAfterWrite(step)] : [])].map((each) => ({ ...each, phase })),
    ),
    { ...step.leaveSetUp(), phase: 'Restarting the module' },
  ];
}

/** A sector goes in one write, since a second would blank the first. The module takes even lengths only. */
function writeSector(step: Encoders, sector: number, image: Uint8Array): Step {
  return step.storeInFlash({
    address: addressOf(sector),
    data: concatBytes([image, image.length % 2 ? [ERASED] : []]),
  });
}

function saveCharacters(step: Encoders, { characters }: FlashContent): Write[] {
  const sizes = [...new Set(characters.map(({ dots }) => sizeName(dots)))];
  const switches = new Set(sizes.map((size) => (size === '6x8' ? SWITCH.restoreSmall : SWITCH.restoreLarge)));
  return [
    ...sizes.map((size) => step.saveDownloads({ size })),
    ...Array.from(switches, (number) => step.setSwitch({ number, value: 1 })),
  ].map((each) => ['Storing the user fonts', each]);
}

/** A macro repeats for ever and cannot stop itself, so one that is to end waits out what is left of its slot, up to a day. */
function assemble(
  model: Gu3000Model,
  content: FlashContent,
  { first, again }: Show,
  stored: Stored,
): Uint8Array {
  const { step } = commandsOf(model);
  const place = (each: MacroStep): Step[] => {
    if ('command' in each) return [each];
    const { frame, part } = each;
    const { sector, address, stride } = stored.find(frame.dots, part);
    return [
      cursorTo(step, part),
      step.storedImage({
        source: 'flash',
        address: addressOf(sector, address),
        stride,
        width: part.width,
        bands: part.height / BAND,
      }),
    ];
  };
  const bytesOf = (steps: readonly MacroStep[]): Uint8Array =>
    concatBytes(steps.flatMap(place).map(({ bytes }) => bytes));
  const { plays, frames } = content;
  if (!plays || !frames.length) return bytesOf(first);
  const body = concatBytes([bytesOf(first), ...Array<Uint8Array>(plays - 1).fill(bytesOf(again))]);
  const holding = (ms: number): Uint8Array =>
    bytesOf(waits(model, Math.ceil(ms / LONGEST_WAIT_MS) * LONGEST_WAIT_MS));
  // Drawing a plain picture over itself cannot be seen, so that needs little rest.
  if (frames.length === 1 && !frames[0]?.effects) return concatBytes([body, holding(HOUR_MS)]);
  const slots = Math.ceil((body.length + holding(HOUR_MS).length) / MACRO_SLOT_BYTES);
  const roomMs = Math.floor((slots * MACRO_SLOT_BYTES - body.length) / holding(1).length) * LONGEST_WAIT_MS;
  return concatBytes([body, holding(Math.min(DAY_MS, roomMs))]);
}

function plan(
  model: Gu3000Model,
  uses: Uses,
  painter: Painter,
  content: FlashContent,
  link?: Link,
): FlashPlan {
  const { step } = commandsOf(model);
  const show = showOf(model, painter, content, uses.flash);
  const gallery = new Gallery({ height: model.height, flash: capacityOf(model) }, parted);
  for (const picture of content.pictures) {
    refuseRewrite(
      packArea(picture.dots, toBands(picture.dots.bounds), 'columns'),
      `the picture "${picture.name}"`,
    );
    gallery.keep(picture);
  }
  for (const each of [...show.first, ...show.again]) if ('part' in each) gallery.need(each.frame, each.part);
  const stored = gallery.store(content.reservedSectors);
  const { sectors } = stored;
  for (const { number, image } of sectors) refuseRewrite(image, `a picture in sector ${number}`);
  const macro = assemble(model, content, show, stored);
  if (macro.length > MACRO_BYTES) {
    throw new UserError(
      `The boot macro needs ${macro.length} bytes, ${macro.length - MACRO_BYTES} more than the ${MACRO_BYTES} that the module holds.`,
      uses.flash
        ? 'Use fewer steps, plays or effects, or let the sequence loop.'
        : 'It holds the pictures itself, since drawing is plain or the flash check failed: use fewer frames or plays.',
    );
  }
  const { characters, onRequest = false, plays } = content;
  const slots = Math.ceil(macro.length / MACRO_SLOT_BYTES);
  const ifMacro = (...writes: Write[]): Write[] => (macro.length ? writes : []);
  const writes = (skip: readonly number[]): Write[] => [
    // If the rest is cut short, the old macro must not be left to play foreign pictures.
    ...ifMacro(['Stopping the old macro', macroAtPowerUp(step, 0)]),
    ...sectors
      .filter(({ number, image }) => image.length && !skip.includes(number))
      .map(({ number, image }): Write => [`Writing sector ${number}`, writeSector(step, number, image)]),
    ...saveCharacters(step, content),
    ...ifMacro(['Writing the macro', storeMacro(step, macro)]),
    ...(onRequest ? [] : ifMacro(['Writing the macro', macroAtPowerUp(step, SLOT)])),
  ];
  return {
    sectors,
    macro,
    characters,
    warnings:
      slots > 1
        ? [`The macro takes the module's macro slots 1 to ${slots}, and deletes what they held.`]
        : [],
    ...(onRequest && { request: { steps: [runMacro(step)], lastsMs: plays * show.playMs } }),
    program: (skip = []) => [
      ...opening(step),
      ...characters.map((character) => defineDownload(step, character)),
      ...inSetUpMode(step, writes(skip), link?.replies),
    ],
  };
}

export function flashOf(model: Gu3000Model, uses: Uses, painter: Painter): Flash {
  const { step } = commandsOf(model);
  return {
    plan: (content, link) => plan(model, uses, painter, content, link),
    eraseSector(sector) {
      const { sectors } = capacityOf(model);
      if (sector > sectors)
        throw new UserError(`The ${model.name} has no sector ${sector}.`, `Choose one up to ${sectors}.`);
      // The shortest write blanks a block of the extension. The base flash keeps what is not written.
      const blank = new Uint8Array(sector === 1 ? sectorSize(capacityOf(model), sector) : 2).fill(ERASED);
      return inSetUpMode(step, [[`Erasing sector ${sector}`, writeSector(step, sector, blank)]]);
    },
    macro(action) {
      if (action === 'run') return [...opening(step), runMacro(step)];
      if (action === 'stop') return [step.nothing()];
      return inSetUpMode(
        step,
        [macroAtPowerUp(step, 0), storeMacro(step, new Uint8Array())].map((each) => [
          'Deleting the macro',
          each,
        ]),
      );
    },
  };
}
