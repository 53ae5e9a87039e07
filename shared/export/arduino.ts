import { hex } from '../base/bytes';
import type { Target } from '../compile/target';
import type { Link } from '../protocol/link';
import { writeSignature } from './c/interface';
import { cBlock } from './c/source';
import { type DriverPlan } from './routines';

/** How a sketch drives one kind of bus. */
interface Port {
  declarations: string[];
  begin: string[];
  write: string[];
}

function uartPort({ link, baud }: Target): Port {
  const packet = link.signalling?.packet;
  const send = ['DISPLAY_SERIAL.write(bytes, length);', 'DISPLAY_SERIAL.flush();'];
  return {
    declarations: ['/* On an Uno, Serial sends on pin 1. */', '#define DISPLAY_SERIAL Serial'],
    begin: [`DISPLAY_SERIAL.begin(${baud});`],
    write: packet
      ? [
          'uint8_t answer = 0;',
          'while (DISPLAY_SERIAL.available()) DISPLAY_SERIAL.read();',
          ...send,
          'DISPLAY_SERIAL.readBytes(&answer, 1);',
          'return answer;',
        ]
      : send,
  };
}

function spiPort({ signalling }: Link): Port {
  return {
    declarations: ['#include <SPI.h>', '', 'const uint8_t SELECT_PIN = SS;'],
    begin: ['digitalWrite(SELECT_PIN, HIGH);', 'pinMode(SELECT_PIN, OUTPUT);', 'SPI.begin();'],
    write: [
      `SPI.beginTransaction(SPISettings(250000, ${signalling?.lsbFirst ? 'LSBFIRST' : 'MSBFIRST'}, SPI_MODE0));`,
      'digitalWrite(SELECT_PIN, LOW);',
      'while (length--) SPI.transfer(*bytes++);',
      'digitalWrite(SELECT_PIN, HIGH);',
      'SPI.endTransaction();',
    ],
  };
}

function i2cPort({ address = 0 }: Link): Port {
  return {
    declarations: ['#include <Wire.h>'],
    begin: ['Wire.begin();'],
    write: [
      `Wire.beginTransmission(0x${hex(address)});`,
      'Wire.write(bytes, length);',
      'Wire.endTransmission();',
    ],
  };
}

function parallelPort({ signalling: { registerSelect, nibbles } = {} }: Link): Port {
  const [active, idle] = registerSelect ? ['HIGH', 'LOW'] : ['LOW', 'HIGH'];
  const ifRs = (line: string): string[] => (registerSelect ? [line] : []);
  return {
    declarations: [
      nibbles
        ? 'const uint8_t DATA_PINS[] = {6, 7, 8, 9}; /* D4 to D7 */'
        : 'const uint8_t DATA_PINS[] = {2, 3, 4, 5, 6, 7, 8, 9}; /* D0 to D7 */',
      `const uint8_t STROBE_PIN = 10; /* ${registerSelect ? 'E' : '/WR'} */`,
      ...ifRs('const uint8_t RS_PIN = 11;'),
    ],
    begin: [
      `digitalWrite(STROBE_PIN, ${idle});`,
      'pinMode(STROBE_PIN, OUTPUT);',
      ...ifRs('pinMode(RS_PIN, OUTPUT);'),
      'for (uint8_t pin : DATA_PINS) pinMode(pin, OUTPUT);',
    ],
    write: [
      ...ifRs('digitalWrite(RS_PIN, rs_low ? LOW : HIGH);'),
      'for (; length--; bytes++) {',
      '    for (uint8_t line = 0; line < sizeof DATA_PINS; line++) {',
      `        digitalWrite(DATA_PINS[line], (*bytes >> ${nibbles ? '(line + 4)' : 'line'}) & 1);`,
      '    }',
      `    digitalWrite(STROBE_PIN, ${active});`,
      '    delayMicroseconds(1);',
      `    digitalWrite(STROBE_PIN, ${idle});`,
      '}',
    ],
  };
}

function portOf(target: Target): Port {
  const { link } = target;
  if (link.bus === 'spi') return spiPort(link);
  if (link.bus === 'i2c') return i2cPort(link);
  return link.bus === 'parallel' ? parallelPort(link) : uartPort(target);
}

/** The C driver with the callbacks and the `setup` that make it a whole sketch. */
export function arduinoSketch({ target, prefix, main }: DriverPlan, driver: string): string {
  const port = portOf(target);
  const { returns, parameters } = writeSignature(target.link);
  const call = `${prefix}_${main.identifier}(${main.endless ? 1 : ''});`;
  const parts = [
    driver.trimEnd(),
    '/* ---- The sketch ---- */',
    port.declarations.join('\n'),
    cBlock(`${returns} writeToDisplay(${parameters})`, port.write),
    cBlock('void waitMicroseconds(uint32_t microseconds)', [
      'delay(microseconds / 1000);',
      'delayMicroseconds(microseconds % 1000);',
    ]),
    cBlock('void setup()', [
      ...port.begin,
      'delay(1000); /* The module starts up. */',
      `${prefix}_init(writeToDisplay, waitMicroseconds);`,
      ...(main.endless ? [] : [call]),
    ]),
    cBlock('void loop()', [main.endless ? call : '/* Show screens and set fields here. */']),
  ];
  return `${parts.join('\n\n')}\n`;
}
