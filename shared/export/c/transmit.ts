import { concatBytes, hex } from '../../base/bytes';
import type { Target } from '../../compile/target';
import type { Signalling } from '../../protocol/link';
import type { Program } from '../../protocol/program';
import { byteGapMicroseconds, scriptOf } from '../script';
import { cBlock, numbers, type Snippet } from './source';

/** An Arduino's I2C buffer holds no more. */
export const CHUNK = 32;
const PACKET_OVERHEAD = 4;
const OPERATIONS = { data: 0, command: 1, pause: 2, wait: 3 };

/** A program as `gd_run` reads it: numbers of `value * 4 + operation`, each write followed by its bytes, then 0. */
export function scriptBytes(program: Program, target: Target): Uint8Array {
  const parts = scriptOf(program, target).flatMap((instruction) => {
    const operation = OPERATIONS[instruction.kind];
    if ('bytes' in instruction) return [numbers(instruction.bytes.length * 4 + operation), instruction.bytes];
    return [
      numbers(
        (instruction.kind === 'pause' ? instruction.microseconds : instruction.milliseconds) * 4 + operation,
      ),
    ];
  });
  return concatBytes([...parts, numbers(0)]);
}

function send(paced: string, gap: number, { packet, registerSelect }: Signalling): string {
  const level = registerSelect ? ', rs_low' : '';
  const head = `static void gd_send(const uint8_t *bytes, size_t length${registerSelect ? ', bool rs_low' : ''})`;
  if (packet) {
    return `static bool gd_gave_up;\n\n${cBlock(head, [
      'uint8_t tries = 4, answer;',
      '/* Only a refusal is tried again: after silence the packet may have been stored. */',
      `while ((answer = gd_write(bytes, length)) == 0x${hex(packet.refused)} && --tries) continue;`,
      `if (answer != 0x${hex(packet.accepted)}) gd_gave_up = true;`,
      ...(gap ? [`if (${paced}) gd_delay((uint32_t)length * ${gap});`] : []),
    ])}`;
  }
  const byteByByte = cBlock(`for (; ${paced} && length; length--)`, [
    `gd_write(bytes++, 1${level});`,
    `gd_delay(${gap});`,
  ]);
  return cBlock(
    head,
    gap ? [byteByByte, `if (length) gd_write(bytes, length${level});`] : [`gd_write(bytes, length${level});`],
  );
}

/** Reading constant data, and playing scripts through the user's callbacks. */
export function transmitter(prefix: string, target: Target): Snippet {
  const signalling = target.link.signalling ?? {};
  const paced = `${prefix.toUpperCase()}_PACED`;
  const longest = signalling.packet ? signalling.packet.longest + PACKET_OVERHEAD : CHUNK;
  return {
    code: `/* Define this as 0 if your write callback waits for the module's busy line before each byte. */
#ifndef ${paced}
#define ${paced} 1
#endif

#ifdef __AVR__
#include <avr/pgmspace.h>
#define GD_ROM PROGMEM
#define GD_READ(address) pgm_read_byte(address)
#else
#define GD_ROM
#define GD_READ(address) (*(address))
#endif

static ${prefix}_write_fn gd_write;
static ${prefix}_delay_fn gd_delay;

/* Reads a number of 7 bits a byte, with its sign in the lowest bit, and moves past it. */
static int32_t gd_number(const uint8_t **at) {
    uint32_t bits = 0;
    uint8_t shift = 0, part;
    do {
        part = GD_READ((*at)++);
        bits |= (uint32_t)(part & 0x7F) << shift;
        shift += 7;
    } while (part & 0x80);
    return bits & 1 ? -(int32_t)(bits >> 1) - 1 : (int32_t)(bits >> 1);
}

${send(paced, byteGapMicroseconds(target), signalling)}

/* Plays a script of data (0), command bytes (1), pauses in us (2) and waits in ms (3), and gives its end. */
static const uint8_t *gd_run(const uint8_t *at) {
    int32_t entry;
    while ((entry = gd_number(&at)) != 0) {
        uint32_t count = (uint32_t)entry >> 2;
        uint8_t operation = entry & 3;
        if (operation == 3) {
            gd_delay(count * 1000);
        } else if (operation == 2) {
            if (${paced}) gd_delay(count);
        } else {
            while (count) {
                uint8_t bytes[${longest}], length = 0;
                for (; count && length < sizeof bytes; count--) bytes[length++] = GD_READ(at++);
                gd_send(bytes, length${signalling.registerSelect ? ', operation == 1' : ''});
            }
        }
    }
    return at;
}`,
  };
}

/** Statements that frame and send the `gd_columns` image bytes in `gd_dots`. */
export function sendImageBytes({ packet, doubled, nibbles, registerSelect }: Signalling = {}): string[] {
  const send = (bytes: string, length: string): string =>
    `gd_send(${bytes}, ${length}${registerSelect ? ', false' : ''});`;
  const each = (lines: string[]): string => cBlock('for (column = 0; column < gd_columns; column++)', lines);
  if (packet) {
    return [
      `uint8_t packet[GD_CHUNK + ${PACKET_OVERHEAD}] = {0x${hex(packet.header)}}, sum = 0;`,
      'packet[1] = gd_columns;',
      each(['sum += packet[2 + column] = gd_dots[column];']),
      'packet[2 + gd_columns] = sum;',
      `packet[3 + gd_columns] = 0x${hex(packet.footer)};`,
      send('packet', `gd_columns + ${PACKET_OVERHEAD}u`),
    ];
  }
  if (nibbles) {
    return [
      each([
        'uint8_t halves[2];',
        'halves[0] = gd_dots[column] & 0xF0;',
        'halves[1] = (uint8_t)(gd_dots[column] << 4);',
        send('halves', '2'),
      ]),
    ];
  }
  if (doubled === undefined) return [send('gd_dots', 'gd_columns')];
  const one = send('gd_dots + column', '1');
  return [each([one, `if (gd_dots[column] == 0x${hex(doubled)}) ${one}`])];
}
