// Runs the bridge sketch between a simulated host and a simulated module, in simulated microseconds.
// Usage: simulated-board BUSY_US OVERSHOOT_BYTES HOST_START_MS < stream. A negative overshoot ignores CTS.
// Prints one line of JSON.
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <set>
#include <string>
#include <vector>

enum { LOW, HIGH };
enum { INPUT, OUTPUT, INPUT_PULLUP };
const uint8_t A0 = 14;

// The pins are spelled out as the manual wires them, not taken from the sketch.
namespace board {
const uint8_t WR = 10, RESET = 11, BUSY = 12, CTS = A0;
const double PIN_CALL_US = 5, SERIAL_CALL_US = 3, BUSY_DELAY_US = 15;
const size_t CORE_BUFFER_BYTES = 63;

double nowUs = 0, byteUs = 0, nextByteUs = 0, busyUs = 0, writtenUs = -1e9, resetLowUs = -1, resetHighUs = -1;
int overshoot = 0, sentSinceStop = 0, stops = 0, lost = 0;
uint8_t levels[20], modes[20], dataAtFallingEdge;
std::deque<uint8_t> unsent, received;
std::vector<uint8_t> latched;
std::set<std::string> faults;

void pass(double us) {
  nowUs += us;
  while (byteUs > 0 && !unsent.empty() && nextByteUs <= nowUs) {
    nextByteUs += byteUs;
    if (levels[CTS] == LOW) sentSinceStop = 0;
    else if (overshoot >= 0 && sentSinceStop++ >= overshoot) continue;
    if (received.size() < CORE_BUFFER_BYTES) received.push_back(unsent.front());
    else lost++;
    unsent.pop_front();
  }
}
}  // namespace board

uint8_t PORTB, PORTD;

namespace board {
uint8_t dataBus() { return PORTD >> 2 | PORTB << 6; }

void writeEdge(uint8_t level) {
  if (level == LOW) {
    if (nowUs < writtenUs + busyUs) faults.insert("wrote while the module was busy");
    if (resetHighUs < 0 || nowUs < resetHighUs + 200000) faults.insert("wrote within 200 ms of reset");
    for (int pin = 2; pin <= 9; pin++) {
      if (modes[pin] != OUTPUT) faults.insert("a data pin is not an output");
    }
    dataAtFallingEdge = dataBus();
    return;
  }
  if (dataBus() != dataAtFallingEdge) faults.insert("data changed during the pulse");
  latched.push_back(dataBus());
  writtenUs = nowUs;
}

void resetEdge(uint8_t level) {
  (level == LOW ? resetLowUs : resetHighUs) = nowUs;
  if (level == HIGH && nowUs - resetLowUs < 1000) faults.insert("the reset pulse is under 1 ms");
}
}  // namespace board

void pinMode(uint8_t pin, uint8_t mode) {
  if (pin == board::WR && board::levels[pin] == LOW) board::faults.insert("/WR starts low");
  board::modes[pin] = mode;
}

void digitalWrite(uint8_t pin, uint8_t level) {
  using namespace board;
  pass(PIN_CALL_US);
  const bool edge = modes[pin] == OUTPUT && levels[pin] != level;
  levels[pin] = level;
  if (edge && pin == WR) writeEdge(level);
  if (edge && pin == RESET) resetEdge(level);
  if (edge && pin == CTS && level == HIGH) stops++;
}

int digitalRead(uint8_t pin) {
  using namespace board;
  pass(PIN_CALL_US);
  return pin == BUSY && nowUs >= writtenUs + BUSY_DELAY_US && nowUs < writtenUs + busyUs;
}

unsigned long millis() { return board::nowUs / 1000; }
void delay(unsigned long ms) { board::pass(ms * 1000.0); }
void delayMicroseconds(unsigned int us) { board::pass(us); }

struct {
  void begin(unsigned long baud) { board::byteUs = 1e7 / baud; }
  // What the sketch says is tested on the simulated processor.
  template <typename Value> void write(Value) { board::pass(board::SERIAL_CALL_US); }
  int available() {
    board::pass(board::SERIAL_CALL_US);
    return board::received.size();
  }
  int read() {
    board::pass(board::SERIAL_CALL_US);
    const uint8_t value = board::received.front();
    board::received.pop_front();
    return value;
  }
} Serial;

#include "../../../firmware/bridge/gu120x32-bridge/gu120x32-bridge.ino"

int main(int, char **arguments) {
  using namespace board;
  busyUs = atof(arguments[1]);
  overshoot = atoi(arguments[2]);
  nextByteUs = atof(arguments[3]) * 1000;
  for (int value; (value = getchar()) != EOF;) unsent.push_back(value);
  const size_t total = unsent.size();

  setup();
  while (latched.size() + lost < total && nowUs < 60e6) loop();

  printf("{\"baud\":%lu,\"bufferBytes\":%u,\"stops\":%d,\"lost\":%d,\"faults\":[", BAUD, BUFFER_BYTES, stops, lost);
  const char *separator = "";
  for (const std::string &fault : faults) printf("%s\"%s\"", separator, fault.c_str()), separator = ",";
  printf("],\"latched\":\"");
  for (uint8_t value : latched) printf("%02x", value);
  printf("\"}\n");
}
