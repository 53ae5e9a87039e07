import { command } from '../../../protocol/command-set';
import type { Field } from '../../../protocol/field';
import { cornerFields, cornersRule } from '../../noritake/corners';

export const ESC = 0x1b;

/** The datasheet's times leave out the display scan, which may come first. */
const SCAN_MS = 0.1;
export const takes = (ms: number) => (): number => ms + SCAN_MS;
export const quick = takes(0.05);
export const IMAGE_BYTE_MS = 0.25 + SCAN_MS;

export const plain = (code: number[], title: string, summary: string, busyMs = quick) =>
  command({ title, summary, code, busyMs });

export const area = (code: number, title: string, summary: string) =>
  command({ title, summary, code: [code], fields: cornerFields, rule: cornersRule, busyMs: takes(1.05) });

export const setting = <F extends Record<string, Field>>(
  code: number[],
  title: string,
  summary: string,
  fields: F,
) => command({ title, summary, code, fields, busyMs: quick });
