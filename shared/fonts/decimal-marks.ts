import type { DecimalMark } from '../project/values';
import { DECIMAL_MARKS } from './generated/decimal-marks';

const marks = new Map(DECIMAL_MARKS);

/** What the CLDR gives a language, or else the language that it is a variety of. */
export function usualDecimal(code: string): DecimalMark {
  const parts = code.toLowerCase().split(/[-_]/);
  const varieties = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
  return varieties.map((variety) => marks.get(variety)).find(Boolean) ?? '.';
}
