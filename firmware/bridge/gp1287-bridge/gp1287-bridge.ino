// Turns serial bytes into the SPI transactions of a Futaba GP1287, GP1294 or GP1247, and tells a host that asks what it
// has received. For AVR, ESP32 and RP2040 boards. The wiring and the protocol are in docs/modules/gp1287.md.
// The tube takes 3.3 V logic only, unless its carrier shifts the levels. Its logic supply comes on before its high voltages.

#include <SPI.h>

const unsigned long BAUD = 115200;

// CLK and DATA are on the board's own SCK and MOSI.
const uint8_t SELECT_PIN = SS;
#if defined(ARDUINO_ARCH_ESP32)
const uint8_t RESET_PIN = 21, FILAMENT_PIN = 22;
#elif defined(ARDUINO_ARCH_RP2040)
const uint8_t RESET_PIN = 20, FILAMENT_PIN = 21;
#else
const uint8_t RESET_PIN = 9, FILAMENT_PIN = 8;
#endif

// An RP2040's port cannot send LSB first, so there the bits are reversed here.
#if defined(ARDUINO_ARCH_RP2040)
const bool PORT_IS_MSB_FIRST = true;
#else
const bool PORT_IS_MSB_FIRST = false;
#endif
// Bytes are sent one at a time, which leaves more than the 360 ns that the tube needs between them.
const SPISettings TUBE_SPI(2000000, PORT_IS_MSB_FIRST ? MSBFIRST : LSBFIRST, SPI_MODE3);

const char GREETING[] = "Glowdot SPI bridge\r\n";
// Twice, the escape stands for itself. Any other byte after it but END gives up an unfinished transaction.
const uint8_t ESCAPE = 0xD6, END = 'E', QUESTION = '?';
const uint8_t IN_STEP = 0x06;
const uint16_t CRC_START = 0xFFFF;

// The tube's commands that need a pause, or that work the filament.
const uint8_t TUBE_RESET = 0xAA, TUBE_CLEAR = 0x55, TUBE_WAKE = 0x6D, TUBE_STANDBY = 0x61, TUBE_MODE = 0x80;
const uint8_t SCAN_STOPPED = 0x10;
const unsigned long CLEARING_US = 11000, WAKING_US = 1000;

// It holds what arrives during a pause.
const uint16_t BUFFER_BYTES = 512;
uint8_t ring[BUFFER_BYTES];
uint16_t oldest = 0;
uint16_t waiting = 0;
unsigned long pausedAtUs = 0;
unsigned long pauseUs = 0;

// A transaction waits here until it ends or outgrows this, so that the tube never gets part of a setting.
uint8_t held[16];
uint8_t heldBytes = 0;
bool selected = false;
bool escaped = false;
// CRC-16/CCITT-FALSE of what was received since the last answer.
uint16_t crc = CRC_START;

void takeFromHost() {
  while (waiting < BUFFER_BYTES && Serial.available() > 0) {
    ring[(oldest + waiting) % BUFFER_BYTES] = Serial.read();
    waiting++;
  }
}

void addToCrc(uint8_t value) {
  crc ^= (uint16_t)value << 8;
  for (uint8_t bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? crc << 1 ^ 0x1021 : crc << 1;
}

void writeToTube(uint8_t value) {
  if (PORT_IS_MSB_FIRST) {
    value = value << 4 | value >> 4;
    value = (value & 0x33) << 2 | (value & 0xCC) >> 2;
    value = (value & 0x55) << 1 | (value & 0xAA) >> 1;
  }
  SPI.transfer(value);
}

void releaseHeldBytes() {
  selected = true;
  digitalWrite(SELECT_PIN, LOW);
  delayMicroseconds(1);
  for (uint8_t at = 0; at < heldBytes; at++) writeToTube(held[at]);
}

void pass(uint8_t value) {
  if (!selected && heldBytes == sizeof held) releaseHeldBytes();
  if (selected) writeToTube(value);
  else held[heldBytes++] = value;
}

void deselect() {
  delayMicroseconds(1);
  digitalWrite(SELECT_PIN, HIGH);
  selected = false;
  heldBytes = 0;
}

void endTransaction() {
  if (heldBytes == 0) return;
  if (!selected) releaseHeldBytes();
  const uint8_t command = held[0];
  const bool startsScan = command == TUBE_MODE && heldBytes > 1 && !(held[1] & SCAN_STOPPED);
  deselect();
  if (startsScan) digitalWrite(FILAMENT_PIN, HIGH);
  if (command == TUBE_STANDBY) digitalWrite(FILAMENT_PIN, LOW);
  pausedAtUs = micros();
  pauseUs = command == TUBE_RESET || command == TUBE_CLEAR ? CLEARING_US : command == TUBE_WAKE ? WAKING_US : 0;
}

void answer() {
  Serial.write(IN_STEP);
  Serial.write((uint8_t)(crc >> 8));
  Serial.write((uint8_t)crc);
  crc = CRC_START;
}

void handle(uint8_t value) {
  const bool afterEscape = escaped;
  addToCrc(value);
  escaped = !afterEscape && value == ESCAPE;
  if (escaped) return;
  if (!afterEscape || value == ESCAPE) pass(value);
  else if (value == END) endTransaction();
  else deselect();
  if (afterEscape && value == QUESTION) answer();
}

// An ESP32 takes a level only once the pin is an output.
void startPin(uint8_t pin, uint8_t level) {
  pinMode(pin, OUTPUT);
  digitalWrite(pin, level);
}

void setup() {
  startPin(FILAMENT_PIN, LOW);
  startPin(RESET_PIN, LOW);
  SPI.begin();
  SPI.beginTransaction(TUBE_SPI);
  startPin(SELECT_PIN, HIGH);
  // Some ports raise their clock to its idle level only with the first byte.
  SPI.transfer(0);
  delay(2);
  digitalWrite(RESET_PIN, HIGH);
  delay(2);
  Serial.begin(BAUD);
  Serial.write(GREETING);
}

void loop() {
  takeFromHost();
  if (pauseUs && micros() - pausedAtUs < pauseUs) return;
  pauseUs = 0;
  if (waiting == 0) return;
  handle(ring[oldest]);
  oldest = (oldest + 1) % BUFFER_BYTES;
  waiting--;
}
