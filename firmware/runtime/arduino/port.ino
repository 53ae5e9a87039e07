#if GD_UART
/* On an Uno, Serial sends on pin 1. */
#define DISPLAY_SERIAL Serial

void beginDisplayPort() {
    DISPLAY_SERIAL.begin(GD_BAUD, GD_FRAMING);
    delay(1000); /* The module starts up. */
}

#if GD_PACKETS
uint8_t writeToDisplay(const uint8_t *bytes, size_t length) {
    uint8_t answer = 0;
    while (DISPLAY_SERIAL.available()) DISPLAY_SERIAL.read();
    DISPLAY_SERIAL.write(bytes, length);
    DISPLAY_SERIAL.flush();
    DISPLAY_SERIAL.readBytes(&answer, 1);
    return answer;
}
#else
void writeToDisplay(const uint8_t *bytes, size_t length) {
    DISPLAY_SERIAL.write(bytes, length);
    DISPLAY_SERIAL.flush();
}
#endif
#endif
#if GD_SPI
#include <SPI.h>

#if GD_TRANSACTIONS
/* The tube takes 3.3 V logic only, unless its carrier shifts the levels. Its logic supply comes on before its high voltages. */
const uint8_t SELECT_PIN = SS;
#ifdef ARDUINO_ARCH_ESP32
const uint8_t RESET_PIN = 21, FILAMENT_PIN = 22;
#elif defined(ARDUINO_ARCH_RP2040)
const uint8_t RESET_PIN = 20, FILAMENT_PIN = 21;
#else
const uint8_t RESET_PIN = 9, FILAMENT_PIN = 8;
#endif

/* An RP2040's port cannot send LSB first, so there the driver reverses the bits. */
#ifdef ARDUINO_ARCH_RP2040
const bool PORT_IS_MSB_FIRST = true;
#else
const bool PORT_IS_MSB_FIRST = false;
#endif
const SPISettings DISPLAY_SPI(GD_CLOCK_HZ, PORT_IS_MSB_FIRST ? MSBFIRST : LSBFIRST, GD_SPI_MODE);

void beginDisplayPort() {
    pinMode(FILAMENT_PIN, OUTPUT);
    digitalWrite(FILAMENT_PIN, LOW);
    pinMode(RESET_PIN, OUTPUT);
    digitalWrite(RESET_PIN, LOW);
    SPI.begin();
    pinMode(SELECT_PIN, OUTPUT);
    digitalWrite(SELECT_PIN, HIGH);
    delay(2);
    digitalWrite(RESET_PIN, HIGH);
    delay(2);
}

/* No other device may use the bus while /CS is low. */
void writeTransaction(const uint8_t *bytes, size_t length, bool ends, bool filament) {
    static bool selected = false;
    if (!selected) SPI.beginTransaction(DISPLAY_SPI);
    digitalWrite(SELECT_PIN, LOW);
    while (length--) SPI.transfer(*bytes++);
    selected = !ends;
    if (selected) return;
    digitalWrite(SELECT_PIN, HIGH);
    SPI.endTransaction();
    digitalWrite(FILAMENT_PIN, filament ? HIGH : LOW);
}
#else
const uint8_t SELECT_PIN = SS;
const SPISettings DISPLAY_SPI(250000, GD_BIT_ORDER, GD_SPI_MODE);

void beginDisplayPort() {
    digitalWrite(SELECT_PIN, HIGH);
    pinMode(SELECT_PIN, OUTPUT);
#if GD_CLOCK_IDLES_HIGH
    /* The module has no select pin, so it would take a clock that starts low and then rises for a bit. */
#ifdef CPOL
    SPCR |= _BV(CPOL);
#endif
#endif
    SPI.begin();
    SPI.beginTransaction(DISPLAY_SPI);
    SPI.endTransaction();
    delay(1000); /* The module starts up. */
}

void writeToDisplay(const uint8_t *bytes, size_t length) {
    SPI.beginTransaction(DISPLAY_SPI);
    digitalWrite(SELECT_PIN, LOW);
    while (length--) SPI.transfer(*bytes++);
    digitalWrite(SELECT_PIN, HIGH);
    SPI.endTransaction();
}
#endif
#endif
#if GD_I2C
#include <Wire.h>

/* The module has refused a byte for this long, or is not there. The board's LED is then lit, and nothing is sent. */
const uint32_t GIVE_UP_MS = 1000;
bool displayLost = false;

void setDisplayLost(bool lost) {
    displayLost = lost;
#ifdef LED_BUILTIN
    pinMode(LED_BUILTIN, OUTPUT);
    digitalWrite(LED_BUILTIN, lost ? HIGH : LOW);
#endif
}

void beginDisplayPort() {
    Wire.begin();
    delay(1000); /* The module starts up. */
}

/* Wire does not tell how far a transfer got, so each holds one byte, which can be sent again. */
bool displayTakes(uint8_t value) {
    Wire.beginTransmission(GD_I2C_ADDRESS);
    Wire.write(value);
    return Wire.endTransmission() == 0;
}

void writeToDisplay(const uint8_t *bytes, size_t length) {
    for (; length-- && !displayLost; bytes++) {
        const uint32_t start = millis();
        while (!displayLost && !displayTakes(*bytes)) {
            if (millis() - start > GIVE_UP_MS) setDisplayLost(true);
        }
    }
}

/* Whether a module that was lost answers again. It has missed bytes, so everything must be sent afresh. */
bool displayIsBack() {
    if (!displayLost) return false;
    Wire.beginTransmission(GD_I2C_ADDRESS);
    if (Wire.endTransmission() == 0) setDisplayLost(false);
    return !displayLost;
}
#endif
#if GD_PARALLEL
#if GD_NIBBLES
const uint8_t DATA_PINS[] = {6, 7, 8, 9}; /* D4 to D7 */
#else
const uint8_t DATA_PINS[] = {2, 3, 4, 5, 6, 7, 8, 9}; /* D0 to D7 */
#endif
#if GD_REGISTER_SELECT
const uint8_t STROBE_PIN = 10; /* E */
const uint8_t STROBE_IDLE = LOW;
const uint8_t RS_PIN = 11;
#else
const uint8_t STROBE_PIN = 10; /* /WR */
const uint8_t STROBE_IDLE = HIGH;
#endif
#if GD_READY_PIN
const uint8_t READY_PIN = 12; /* RDY. Left open, it reads as ready. */
#endif
#if GD_HANDSHAKE
const uint8_t RESET_PIN = 11;
const uint8_t BUSY_PIN = 12;

/* A BUSY that stays high for half a second is not wired. Until it is seen low again, pauses alone pace the module. */
void awaitDisplay() {
    static bool wired = true;
    for (uint32_t start = millis(); digitalRead(BUSY_PIN) == HIGH;) {
        if (millis() - start > 500) wired = false;
        if (!wired) return;
    }
    wired = true;
}
#endif

void beginDisplayPort() {
    digitalWrite(STROBE_PIN, STROBE_IDLE);
    pinMode(STROBE_PIN, OUTPUT);
#if GD_REGISTER_SELECT
    pinMode(RS_PIN, OUTPUT);
#endif
    for (uint8_t pin : DATA_PINS) pinMode(pin, OUTPUT);
#if GD_READY_PIN
    pinMode(READY_PIN, INPUT_PULLUP);
#endif
#if GD_HANDSHAKE
    pinMode(BUSY_PIN, INPUT_PULLUP);
    digitalWrite(RESET_PIN, LOW);
    pinMode(RESET_PIN, OUTPUT);
    delay(GD_RESET_MS);
    digitalWrite(RESET_PIN, HIGH);
    delay(GD_START_UP_MS);
#else
    delay(1000); /* The module starts up. */
#endif
}

#if GD_REGISTER_SELECT
void writeToDisplay(const uint8_t *bytes, size_t length, bool rs_low) {
    digitalWrite(RS_PIN, rs_low ? LOW : HIGH);
#else
void writeToDisplay(const uint8_t *bytes, size_t length) {
#endif
    for (; length--; bytes++) {
        uint8_t lines = *bytes >> (8 - sizeof DATA_PINS);
#if GD_HANDSHAKE
        awaitDisplay();
#endif
#if GD_READY_PIN
        while (digitalRead(READY_PIN) == LOW) yield();
#endif
        for (uint8_t pin : DATA_PINS) {
            digitalWrite(pin, lines & 1);
            lines >>= 1;
        }
        digitalWrite(STROBE_PIN, !STROBE_IDLE);
        delayMicroseconds(1);
        digitalWrite(STROBE_PIN, STROBE_IDLE);
#if GD_HANDSHAKE
        delayMicroseconds(20); /* BUSY rises. */
#endif
    }
}
#endif
