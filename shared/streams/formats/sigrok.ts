// Annotations from sigrok-cli (`uart-1: 1B`) and PulseView (`120-980 UART: RX data: 1B`).
import { readValues, variety } from './analyser-values';
import type { Line } from './byte-list';
import { addTo, chooseChannel } from './choices';
import type { DumpFormat } from './format';

const ANNOTATION =
  /^(?:\d+-\d+ )?((?:uart|spi|i[2²]c|parallel)(?:-\d+)?(?:: [a-z][\w /]{1,30}(?=: ))*): (.+)$/i;
const NOT_DATA = /\bbits?\b|address|warning|break|dump|packet|transfer/i;
const SEVERAL_BYTES = /^[\da-f]{2}( [\da-f]{2})+$/i;
const WORDS = /^(?!0x)[a-z]{2}.*[g-z]|^n?ack$|^[a-z]{4}/i;

/** Unfiltered output lists each bit before its byte. */
function withoutBits(values: readonly Line[]): Line[] {
  const framed = values.some(({ text }) => /^st(art|op) bit$/i.test(text));
  const data = framed
    ? values.filter((_, at) => /^(stop bit|parity|frame error)/i.test(values[at + 1]?.text ?? ''))
    : values;
  const padded = data.some(({ text }) => /^(0[\da-f]|\d[a-f]|[a-f][\da-f])$/i.test(text));
  return data.filter(({ text }) => !WORDS.test(text) && !(padded && /^[01]$/.test(text)));
}

/** A transfer is the bytes of one chip-select transaction. Listed beside its own bytes, it follows them. */
function transfersIn(rows: ReadonlyMap<string, Line[]>): Map<string, Line[]> {
  const transfers = [...rows].flatMap(([label, values]) => {
    const isMixed = !/data|bit|transfer/i.test(label) && values.some(({ text }) => SEVERAL_BYTES.test(text));
    if (!isMixed && !/transfer/i.test(label)) return [];
    const whole = isMixed ? wholeTransfers(values) : values;
    const bytes = whole.flatMap(({ number, text }) =>
      text.split(' ').map((byte) => ({ number, text: byte, transaction: number })),
    );
    return [[label, bytes] as const];
  });
  return new Map(transfers);
}

/** Of unlabelled rows, those that are not single bytes which a later transfer lists again. */
function wholeTransfers(values: readonly Line[]): Line[] {
  const bytes = values.filter(({ text }) => /^[\da-f]{2}( |$)/i.test(text));
  const first = bytes.findIndex(({ text }) => SEVERAL_BYTES.test(text));
  const listed = bytes[first]?.text.split(' ') ?? [];
  const repeats = listed.every((byte, at) => bytes[first - listed.length + at]?.text === byte);
  const whole: Line[] = [];
  for (
    let at = bytes.length - 1, last;
    (last = bytes[at]);
    at -= 1 + Number(repeats) * last.text.split(' ').length
  )
    whole.push(last);
  return whole.reverse();
}

export const sigrok: DumpFormat = {
  recognises: (text) => {
    const opening = text.slice(0, 1024).split('\n', 6);
    return opening.some((line) => ANNOTATION.test(line) && /^\d+-\d+ |^\w+-\d+: /.test(line));
  },
  read(text, name, options) {
    const rows = new Map<string, Line[]>();
    for (const [index, line] of text.split('\n').entries()) {
      const [, label, value = ''] = ANNOTATION.exec(line) ?? [];
      if (label) addTo(rows, label, { number: index + 1, text: value.replace(/^"(.+)"$/, '$1') });
    }
    const transfers = options.onTransaction && transfersIn(rows);
    if (transfers?.size) return readValues(chooseChannel(transfers, name, options, variety), name, options);
    const channels = [...rows]
      .filter(([label]) => !NOT_DATA.test(label.replace(/address\/data/i, '')))
      .map(([label, values]) => [label, withoutBits(values)] as const);
    const filled = new Map(channels.filter(([, values]) => values.length));
    return readValues(chooseChannel(filled, name, options), name, options);
  },
};
