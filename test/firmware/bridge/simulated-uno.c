// An Uno in simavr, bootloader included, with a 300 series module on its pins. Its clock moves only on request.
// Usage: simulated-uno SKETCH.elf BOOTLOADER.hex REQUESTS ANSWERS, of which the last two are named pipes.
// A request is a byte of flags, a length, and that many bytes for pin 0. It runs the board for a millisecond.
// The answer is two lengths, then what left pin 1 and what the module latched.
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_hex.h>
#include <stdio.h>
#include <string.h>

enum { RESTART = 1, MODULE_ABSENT = 2 };
enum { CYCLES_PER_US = 16, BYTE_CYCLES = 16000000 / 11520, BUSY_US = 50 };
// Registers, by their address in data memory.
enum { DDRB = 0x24, PORTB = 0x25, PORTD = 0x2B, MCUSR = 0x54, UCSR0B = 0xC1 };
enum { EXTERNAL_RESET = 0x02, RECEIVER_ON = 0x10 };
// Pins 10 and 12, as the manual wires them.
enum { WR_BIT = 2, BUSY_BIT = 4 };

typedef struct {
  uint8_t length, bytes[255];
} run_t;

static avr_t *avr;
static run_t said, latched;
static avr_cycle_count_t busy_until;

static void on_transmit(avr_irq_t *irq, uint32_t value, void *context) { said.bytes[said.length++] = value; }

static void on_write_pin(avr_irq_t *irq, uint32_t level, void *context) {
  static int low;
  const int driven = avr->data[DDRB] >> WR_BIT & 1;
  // A byte that is written while the module is busy is lost.
  if (driven && low && level && avr->cycle >= busy_until) {
    latched.bytes[latched.length++] = avr->data[PORTD] >> 2 | avr->data[PORTB] << 6;
    busy_until = avr->cycle + BUSY_US * CYCLES_PER_US;
  }
  low = driven && !level;
}

static avr_uart_t *uart(void) {
  avr_io_t *io = avr->io_port;
  while (strcmp(io->kind, "uart")) io = io->next;
  return (avr_uart_t *)io;
}

static void run_for_a_millisecond(const run_t *input, int module_absent) {
  avr_irq_t *const rx = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT);
  avr_irq_t *const busy = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), BUSY_BIT);
  // simavr counts eleven bits to a byte, and would sleep in real time while the bootloader polls.
  uart()->cycles_per_byte = BYTE_CYCLES;
  uart()->flags = 0;
  for (int at = 0; at < input->length; at++) {
    if (avr->data[UCSR0B] & RECEIVER_ON) avr_raise_irq(rx, input->bytes[at]);
  }
  for (const avr_cycle_count_t end = avr->cycle + 1000 * CYCLES_PER_US; avr->cycle < end;) {
    const uint32_t level = module_absent || avr->cycle < busy_until;
    if (busy->value != level) avr_raise_irq(busy, level);
    avr_run(avr);
  }
}

int main(int count, char **arguments) {
  static elf_firmware_t sketch;
  if (count != 5 || elf_read_firmware(arguments[1], &sketch)) return 1;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  sketch.frequency = 1000000 * CYCLES_PER_US;
  avr_load_firmware(avr, &sketch);
  ihex_chunk_p chunks;
  if (read_ihex_chunks(arguments[2], &chunks) < 1) return 1;
  memcpy(avr->flash + chunks[0].baseaddr, chunks[0].data, chunks[0].size);
  avr->pc = avr->reset_pc = chunks[0].baseaddr;
  avr->codeend = avr->flashend;
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_transmit, NULL);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), WR_BIT), on_write_pin, NULL);

  FILE *requests = fopen(arguments[3], "rb"), *answers = fopen(arguments[4], "wb");
  for (int flags; (flags = getc(requests)) != EOF;) {
    run_t input = {.length = getc(requests)};
    if (fread(input.bytes, 1, input.length, requests) != input.length) return 1;
    if (flags & RESTART) {
      avr_reset(avr);
      avr->data[MCUSR] = EXTERNAL_RESET;
    }
    said.length = latched.length = 0;
    run_for_a_millisecond(&input, flags & MODULE_ABSENT);
    putc(said.length, answers);
    putc(latched.length, answers);
    fwrite(said.bytes, 1, said.length, answers);
    fwrite(latched.bytes, 1, latched.length, answers);
    fflush(answers);
  }
  return 0;
}
