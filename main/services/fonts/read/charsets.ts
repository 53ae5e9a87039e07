import iconv from 'iconv-lite';
import { decodeCharacter } from '@shared/fonts/code-pages';

export type ToUnicode = (code: number) => number | undefined;

/** X11 stores these 94x94 sets with seven-bit bytes; their EUC encodings set each top bit. */
const EUC_SETS: readonly [charset: RegExp, encoding: string, prefix: number[]][] = [
  [/^(jisx0208|jisc6226)/, 'euc-jp', []],
  [/^jisx0212/, 'euc-jp', [0x8f]],
  [/^gb2312/, 'gb2312', []],
  [/^ks[cx](5601|1001)/, 'euc-kr', []],
];

function decodeOne(bytes: number[], encoding: string): number | undefined {
  const [character, more] = iconv.decode(Buffer.from(bytes), encoding);
  return more !== undefined || character === '\ufffd' ? undefined : character?.codePointAt(0);
}

/** How a character set's codes become Unicode, or nothing for a set that is unknown. */
export function unicodeMapping(charset = 'unicode'): ToUnicode | undefined {
  const name = charset.toLowerCase();
  // Many fonts that call themselves Latin-1 or ASCII go on into the rest of Unicode.
  if (/^(unicode|iso10646|iso8859-1$|iso646\.1991|ascii)/.test(name)) return (code) => code;
  if (name.startsWith('jisx0201')) return (code) => decodeCharacter('jis-x0201', code);
  const [, euc, prefix = []] = EUC_SETS.find(([pattern]) => pattern.test(name)) ?? [];
  if (euc) return (code) => decodeOne([...prefix, (code >> 8) | 0x80, (code & 0xff) | 0x80], euc);
  const encoding = /iso8859-\d+|koi8-\w+|cp\d+|pt154|big5|gbk|tis620/.exec(name)?.[0];
  if (!encoding || !iconv.encodingExists(encoding)) return undefined;
  return (code) =>
    code > 0xffff ? undefined : decodeOne(code > 0xff ? [code >> 8, code & 0xff] : [code], encoding);
}
