// Passes every byte from the serial port to the parallel bus of a GU120X32-300, unchanged.
// For a 5 V ATmega328P board (Uno, Nano). The wiring is in docs/modules/gu120x32-300.md.

const unsigned long BAUD = 115200;

// D0 to D7 are on pins 2 to 9.
const uint8_t FIRST_DATA_PIN = 2;
const uint8_t WRITE_PIN = 10;
const uint8_t RESET_PIN = 11;
const uint8_t BUSY_PIN = 12;
// To the CTS# input of the host's adapter: low lets it send.
const uint8_t CTS_PIN = A0;

const uint16_t BUFFER_BYTES = 512;
// Adapters go on sending for a while after CTS# rises, so it rises with room to spare.
const uint16_t STOP_HOST_AT = BUFFER_BYTES - 128;
const uint16_t RESUME_HOST_AT = BUFFER_BYTES / 2;

const unsigned long RESET_PULSE_MS = 2;
const unsigned long START_UP_MS = 200;
// How soon BUSY rises after a write is not published. No byte takes the module less than 30 us, so this is free.
const unsigned int BUSY_RISE_US = 20;

uint8_t ring[BUFFER_BYTES];
uint16_t oldest = 0;
uint16_t waiting = 0;
bool moduleStarted = false;
unsigned long resetAtMs = 0;

void takeFromHost() {
  while (waiting < BUFFER_BYTES && Serial.available() > 0) {
    ring[(oldest + waiting) % BUFFER_BYTES] = Serial.read();
    waiting++;
  }
}

void signalHost() {
  if (waiting >= STOP_HOST_AT) digitalWrite(CTS_PIN, HIGH);
  else if (waiting <= RESUME_HOST_AT) digitalWrite(CTS_PIN, LOW);
}

bool moduleReady() {
  if (!moduleStarted) moduleStarted = millis() - resetAtMs > START_UP_MS;
  return moduleStarted && digitalRead(BUSY_PIN) == LOW;
}

// The datasheet leaves the latching edge in doubt, so the data stands across both.
void writeToModule(uint8_t value) {
  // Eight calls of digitalWrite would not keep up with 115200 baud.
  PORTD = (PORTD & 0x03) | (uint8_t)(value << 2);
  PORTB = (PORTB & 0xFC) | (value >> 6);
  digitalWrite(WRITE_PIN, LOW);
  digitalWrite(WRITE_PIN, HIGH);
  delayMicroseconds(BUSY_RISE_US);
}

// The level comes first, so that the pin never drives low by accident.
void startHigh(uint8_t pin) {
  digitalWrite(pin, HIGH);
  pinMode(pin, OUTPUT);
}

void setup() {
  startHigh(CTS_PIN);
  startHigh(WRITE_PIN);
  startHigh(RESET_PIN);
  for (uint8_t line = 0; line < 8; line++) pinMode(FIRST_DATA_PIN + line, OUTPUT);
  // With no module attached, BUSY reads high and nothing is written.
  pinMode(BUSY_PIN, INPUT_PULLUP);
  Serial.begin(BAUD);

  digitalWrite(RESET_PIN, LOW);
  delay(RESET_PULSE_MS);
  digitalWrite(RESET_PIN, HIGH);
  resetAtMs = millis();
}

void loop() {
  takeFromHost();
  signalHost();
  if (waiting == 0 || !moduleReady()) return;
  writeToModule(ring[oldest]);
  oldest = (oldest + 1) % BUFFER_BYTES;
  waiting--;
}
