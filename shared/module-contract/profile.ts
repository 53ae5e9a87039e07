import type { Size } from '../raster/rect';

export type Parity = 'none' | 'even' | 'odd';

/** A built-in font. Its shapes are not ours to ship, so previews use a stand-in of the same metrics. */
export interface RomFont {
  id: string;
  name: string;
  /** One character's cell, spacing included. */
  cell: Size;
}

/** The fonts of a module that has any. The first is its default. */
export type RomFonts = readonly [RomFont, ...RomFont[]];

/** Room for user characters. Glyphs of any of `sizes` share the slots. */
export interface UserCharacterBank {
  sizes: readonly Size[];
  /** The code that Glowdot gives each slot. */
  codes: readonly number[];
}

/** What a module is and can do, as plain data. */
export interface Profile extends Size {
  id: string;
  name: string;
  maker: string;
  /** What is special about it, in a line. */
  summary: string;
  /** In millimetres. */
  dotSize: Size;
  dotPitch: Size;
  /** Percentages, ascending. */
  brightnessLevels: readonly number[];
  /** Bytes that can wait while it is busy. */
  receiveBuffer: number;
  serial: {
    defaultBaud: number;
    bauds: readonly number[];
    parities: readonly Parity[];
    /** Whether RTS/CTS is on unless the user says otherwise. */
    flowControl: boolean;
    /** The busy line cannot stop a sender in time, so every pause holds even with flow control. */
    alwaysPaced?: true;
  };
  usb?: { vendorId: number; productIds: readonly number[] };
  romFonts: RomFonts | readonly [];
  userCharacters: readonly UserCharacterBank[];
  /** With no sectors, it keeps one screen as a macro and nothing else. */
  flash?: FlashCapacity;
}

export interface FlashCapacity {
  sectors: number;
  sectorBytes: number;
  /** Where the first sector has a size of its own. */
  firstSectorBytes?: number;
  macroBytes: number;
}

/** Sectors count from 1. */
export const sectorSize = (
  { sectorBytes, firstSectorBytes = sectorBytes }: FlashCapacity,
  sector: number,
): number => (sector === 1 ? firstSectorBytes : sectorBytes);

/** It can keep pictures, and so play a sequence by itself. */
export const hasSectors = ({ flash }: Profile): boolean => Boolean(flash?.sectors);
