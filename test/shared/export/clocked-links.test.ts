import { writeFileSync } from 'node:fs';
import { afterAll, expect, it } from 'vitest';
import { createProject } from '@shared/project/project';
import { scratchFolder } from '../../support/cli';
import { exportedText } from '../../support/exported';
import { output } from '../../support/firmware/rigs';
import { PYTHON } from '../../support/tools';

const file = scratchFolder(afterAll);
const frame = { kind: 'rectangle', id: 'frame', x: 0, y: 0, width: 40, height: 16 } as const;
const design = (module: string) =>
  createProject(module, { name: 'vfd', screens: [{ id: 'home', name: 'Home', elements: [frame] }] });

/** An Arduino whose buses print what they carry, and when. Its I2C slave refuses the transfers that `refuses` picks. */
const ARDUINO = `#pragma once
#include <stdint.h>
#include <stdio.h>
enum { LOW, HIGH, OUTPUT, SS, LSBFIRST, MSBFIRST = LSBFIRST + 1, SPI_MODE0 = 0, SPI_MODE3 = 3 };
static unsigned long now_us;
inline unsigned long millis() { return now_us / 1000; }
inline void delay(unsigned long ms) { now_us += ms * 1000; }
inline void delayMicroseconds(unsigned us) { now_us += us; }
inline void pinMode(int, int) {}
inline void digitalWrite(int, int) {}
struct SPISettings {
    int order, mode;
    SPISettings(long, int order, int mode) : order(order), mode(mode) {}
};
static struct {
    int order, mode;
    void begin() {}
    void beginTransaction(SPISettings settings) { order = settings.order, mode = settings.mode; }
    void endTransaction() {}
    void transfer(uint8_t) { printf("%lu mode %d %s\\n", now_us += 32, mode, order == LSBFIRST ? "lsb" : "msb"); }
} SPI;
static struct {
    int held, turn;
    void begin() {}
    void beginTransmission(int) { held = -1; }
    void write(uint8_t value) { held = value; }
    int endTransmission() {
        now_us += 200;
        turn++;
        if (REFUSES) return 2 + turn % 2;
        if (held >= 0) printf("%02x", held);
        return 0;
    }
} Wire;
void setup();
void loop();
int main() {
    setup();
    for (int turn = 0; turn < 5000; turn++) loop();
}`;

async function runSketch(module: string, link: string, refuses = '0') {
  for (const name of ['SPI.h', 'Wire.h']) writeFileSync(file(name), ARDUINO);
  writeFileSync(file('sketch.cpp'), exportedText(design(module), 'ino', { link }));
  await output('gcc', ['-w', '-I.', `-DREFUSES=(${refuses})`, 'sketch.cpp', '-o', 'sketch'], file());
  return (await output(file('sketch'), [], file())).trim();
}

// The 7903's figure 5.2.3; the NAGP1250's 20 kHz; and for the others their byte times plus the K610's 100 us scan.
it.each([
  ['gu140x32f-7903', 'mode 3 lsb', 152],
  ['nagp1250', 'mode 3 lsb', 50],
  ['gu112x16g-k610a7', 'mode 0 msb', 350],
  ['gu112x16g-7806ac', 'mode 0 msb', 250],
])('the sketch clocks a %s in %s, with %i us from byte to byte', async (module, setting, leastUs) => {
  const lines = (await runSketch(module, 'spi')).split('\n');
  const times = lines.map((line) => parseInt(line));
  expect([...new Set(lines.map((line) => line.replace(/^\d+ /, '')))]).toEqual([setting]);
  expect(Math.min(...times.slice(1).map((us, at) => us - times[at]!))).toBeGreaterThanOrEqual(leastUs);
});

it('the sketch sends again what I2C refuses, and repaints a module that was away', async () => {
  const sound = await runSketch('gu112x16g-k610a7', 'i2c');
  expect(sound).toContain('191b42');
  expect(await runSketch('gu112x16g-k610a7', 'i2c', 'turn % 3')).toBe(sound);
  expect(await runSketch('gu112x16g-k610a7', 'i2c', 'turn < 6000')).toBe(sound);
});

it('the Python leaves a NAGP1250 its 50 us, and goes on where I2C stopped acknowledging', async () => {
  writeFileSync(file('clocked.py'), exportedText(design('nagp1250'), 'py', { link: 'spi' }));
  writeFileSync(file('wired.py'), exportedText(design('gp1212a02a'), 'py', { link: 'i2c' }));
  const script = `import time, clocked, wired
log = []
time.sleep = lambda seconds: log.append(seconds)
class Bus:
    def __init__(self, most=32): self.most, self.taken = most, b""
    def write(self, data): log.append(data)
    def writeto(self, address, data):
        self.taken += data[: self.most]
        return len(data[: self.most])
clocked.on_spi(Bus()).show_home()
print(all(len(data) == 1 and after >= 50e-6 for data, after in zip(log, log[1:]) if type(data) is bytes))
buses = Bus(), Bus(3)
for bus in buses: wired.on_i2c(bus).show_home()
print(buses[0].taken == buses[1].taken != b"")`;
  expect(await output(PYTHON, ['-B', '-c', script], file())).toBe('True\nTrue\n');
});
