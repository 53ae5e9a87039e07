import iconv from 'iconv-lite';
import { decodeCharacter } from '@shared/fonts/code-pages';

/** The characters that a code stands for: none, one, or two where standards and makers disagree. */
export type ToUnicode = (code: number) => number[];

/** What iconv-lite gives, as Windows does, and what macOS, glibc or Python give for the same code. */
type Twins = readonly (readonly [given: number, other: number])[];

// prettier-ignore
export const JIS_TWINS: Twins = [
  [0xff5e, 0x301c], [0x2225, 0x2016], [0xff0d, 0x2212], [0xffe0, 0xa2], [0xffe1, 0xa3], [0xffe2, 0xac], [0x2015, 0x2014],
];
// prettier-ignore
const GB_TWINS: Twins = [[0xb7, 0x30fb], [0x2014, 0x2015]];
// prettier-ignore
const BIG5_TWINS: Twins = [
  [0x2027, 0x2022], [0xfe51, 0xff64], [0xaf, 0x203e], [0xff5e, 0x223c], [0x2295, 0x2641], [0x2299, 0x2609],
  [0xffe5, 0xa5], [0xffe0, 0xa2], [0xffe1, 0xa3],
];
/** What DOS shows for the codes from 0 to 1Fh, and for 7Fh. */
const DOS_SIGNS = '\0☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼';
const DOS_TWINS: Twins = [
  ...Array.from(DOS_SIGNS, (sign, code) => [code, sign.charCodeAt(0)] as const).slice(1),
  [0x7f, 0x2302],
];
const TWINS: readonly [encoding: RegExp, twins: Twins][] = [
  [/^(euc-jp|shiftjis|cp932)$/, JIS_TWINS],
  [/^(gb|cp936)/, GB_TWINS],
  [/^(big5|cp950)/, BIG5_TWINS],
  [/^cp(437|737|775|85\d|86\d)$/, DOS_TWINS],
];

/** X11 stores these 94x94 sets with seven-bit bytes; their EUC encodings set each top bit. */
const EUC_SETS: readonly [charset: RegExp, encoding: string, prefix: number[], lastRow?: number][] = [
  [/^(jisx0208|jisc6226)/, 'euc-jp', []],
  // Its first plane is JIS X 0208 with additions, which are left without codes.
  [/^jisx0213.*-1$/, 'euc-jp', [], 0x74],
  [/^jisx0212/, 'euc-jp', [0x8f]],
  [/^gb2312/, 'gb2312', []],
  [/^ks[cx](5601|1001)/, 'euc-kr', []],
];

/** Other spellings of the encodings that iconv-lite knows. */
const SPELLINGS: readonly [charset: RegExp, encoding: string][] = [
  [/^(?:ibm|dos|oem|windows|microsoft)[-_ ]?(?:cp|win)?(\d{3,4})\b.*/, 'cp$1'],
  [/^(microsoft|windows)-ansi$/, 'cp1252'],
  [/^(apple|mac)-roman$/, 'macroman'],
  [/^(shift.?jis|sjis).*/, 'shiftjis'],
  [/^iso[-_]8859/, 'iso8859'],
];
const ENCODINGS =
  /iso8859-\d+|koi8-\w+|cp\d+|pt154|big5hkscs|big5|gbk|gb18030|tis620|shiftjis|macroman|viscii|armscii-8|georgian-(academy|ps)|roman8/;

function decoder(encoding: string, bytesOf: (code: number) => number[]): ToUnicode {
  const twins = new Map(TWINS.find(([pattern]) => pattern.test(encoding))?.[1]);
  return (code) => {
    const [character, more] = code > 0xffff ? '' : iconv.decode(Buffer.from(bytesOf(code)), encoding);
    const given = more !== undefined || character === '\ufffd' ? undefined : character?.codePointAt(0);
    return given === undefined ? [] : [given, twins.get(given)].filter((each) => each !== undefined);
  };
}

/** How a character set's codes become Unicode, or nothing for a set that is unknown. */
export function unicodeMapping(charset = 'unicode'): ToUnicode | undefined {
  const name = SPELLINGS.reduce((spelt, [from, to]) => spelt.replace(from, to), charset.toLowerCase());
  // Many fonts that call themselves Latin-1 or ASCII go on into the rest of Unicode.
  if (/^(unicode|iso10646|iso8859-1$|iso646\.1991|ascii)/.test(name)) return (code) => [code];
  if (name.startsWith('jisx0201'))
    return (code) => [decodeCharacter('jis-x0201', code)].filter((each) => each !== undefined);
  const [, euc, prefix = [], lastRow = 0x7e] = EUC_SETS.find(([pattern]) => pattern.test(name)) ?? [];
  if (euc)
    return decoder(euc, (code) =>
      ((code >> 8) & 0x7f) > lastRow ? [] : [...prefix, (code >> 8) | 0x80, (code & 0xff) | 0x80],
    );
  const encoding = ENCODINGS.exec(name)?.[0];
  if (!encoding || !iconv.encodingExists(encoding)) return undefined;
  return decoder(encoding, (code) => (code > 0xff ? [code >> 8, code & 0xff] : [code]));
}
