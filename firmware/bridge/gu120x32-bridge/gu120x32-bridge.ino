// Passes every byte from the serial port to the parallel bus of a Noritake 300 series module, unchanged, and tells a
// host that asks what the module has taken. A host that neither asks nor listens works too.
// For a 5 V ATmega328P board (Uno, Nano). The wiring and the protocol are in docs/modules/gu300.md.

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
// Far longer than any command keeps the module busy.
const unsigned long STALL_MS = 200;

const char GREETING[] = "Glowdot bridge\r\n";
const char STALLED[] = "BUSY stays high\r\n";
// A graphics block that ORs two zeros, so it is harmless behind a bridge that does not know it.
const uint8_t QUESTION[] = {0x01, 'G', 0, 0, 0, 2, 'O', 0, 0};
const uint8_t IN_STEP = 0x06;
const uint8_t OUT_OF_STEP = 0x15;
const uint16_t CRC_START = 0xFFFF;

uint8_t ring[BUFFER_BYTES];
uint16_t oldest = 0;
uint16_t waiting = 0;
bool moduleStarted = false;
unsigned long resetAtMs = 0;
unsigned long readyAtMs = 0;

// Where the module stands in its current block.
uint8_t header[7];
uint8_t headerBytes = 0;
uint16_t dataLeft = 0;

uint8_t questionBytes = 0;
bool questionIsBlock = false;
bool answerDue = false;
// CRC-16/CCITT-FALSE of what was written since the last answer.
uint16_t crc = CRC_START;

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
  if (!moduleStarted) {
    if (millis() - resetAtMs <= START_UP_MS) return false;
    moduleStarted = true;
    readyAtMs = millis();
    Serial.write(GREETING);
  }
  if (digitalRead(BUSY_PIN) == LOW) {
    readyAtMs = millis();
    return true;
  }
  if (waiting > 0 && millis() - readyAtMs > STALL_MS) {
    readyAtMs = millis();
    Serial.write(STALLED);
  }
  return false;
}

void followBlock(uint8_t value) {
  if (dataLeft > 0) {
    dataLeft--;
    return;
  }
  if (headerBytes == 0 && value != 0x01) return;
  header[headerBytes++] = value;
  if (headerBytes < 2) return;
  const bool graphics = header[1] == 'G' || header[1] == 'H';
  const bool text = header[1] == 'C';
  if (headerBytes < (graphics ? 7 : text ? 5 : header[1] == 'O' ? 3 : 2)) return;
  dataLeft = graphics ? (uint16_t)header[4] << 8 | header[5] : text ? header[3] : 0;
  headerBytes = 0;
}

void followQuestion(uint8_t value) {
  if (value != QUESTION[questionBytes]) questionBytes = 0;
  if (value != QUESTION[questionBytes]) return;
  if (questionBytes == 0) questionIsBlock = headerBytes == 0 && dataLeft == 0;
  answerDue = ++questionBytes == sizeof QUESTION;
  if (answerDue) questionBytes = 0;
}

void addToCrc(uint8_t value) {
  crc ^= (uint16_t)value << 8;
  for (uint8_t bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? crc << 1 ^ 0x1021 : crc << 1;
}

void answer() {
  answerDue = false;
  Serial.write(questionIsBlock ? IN_STEP : OUT_OF_STEP);
  if (!questionIsBlock) return;
  Serial.write((uint8_t)(crc >> 8));
  Serial.write((uint8_t)crc);
  crc = CRC_START;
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
  if (!moduleReady()) return;
  // Only now has the module finished with the question, and with all before it.
  if (answerDue) answer();
  if (waiting == 0) return;
  const uint8_t value = ring[oldest];
  writeToModule(value);
  addToCrc(value);
  followQuestion(value);
  followBlock(value);
  oldest = (oldest + 1) % BUFFER_BYTES;
  waiting--;
}
