// An Uno in simavr with a GP1287 on its SPI pins. Standard input arrives on pin 0 at 115200 baud, without a break.
// Usage: simulated-spi-uno SKETCH.elf. It prints a line for each thing that the board does, with the time in microseconds.
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <string.h>

enum { CYCLES_PER_US = 16, BYTE_CYCLES = 16000000 / 11520, START_US = 10000, REST_US = 40000 };
// Registers, by their address in data memory.
enum { SPCR = 0x4C, SPSR = 0x4D, SPDR = 0x4E, TRANSFER_DONE = 0x80 };

// Pins 8 to 10, as the manual wires them.
static const char *const PINS[] = {"filament", "reset", "select"};
static avr_t *avr;

static void report(const char *what, unsigned value) {
  printf("%llu %s %u\n", (unsigned long long)avr->cycle / CYCLES_PER_US, what, value);
}

static void on_change(avr_irq_t *irq, uint32_t value, void *what) { report(what, value & 0xFF); }

// In place of simavr's own, which takes 100 us over a byte at any clock rate.
static void transfer(avr_t *board, avr_io_addr_t address, uint8_t byte, void *unused) {
  report("control", avr->data[SPCR]);
  report("byte", byte);
  avr->cycle += 4 * CYCLES_PER_US;
  avr->data[SPSR] |= TRANSFER_DONE;
}

static void run_for(avr_cycle_count_t cycles) {
  static avr_cycle_count_t end;
  for (end += cycles; avr->cycle < end;) avr_run(avr);
}

int main(int count, char **arguments) {
  static elf_firmware_t sketch;
  if (count != 2 || elf_read_firmware(arguments[1], &sketch)) return 1;
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  sketch.frequency = 1000000 * CYCLES_PER_US;
  avr_load_firmware(avr, &sketch);
  avr->io[AVR_DATA_TO_IO(SPDR)].w.c = transfer;
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_change, "said");
  for (int bit = 0; bit < 3; bit++)
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), bit), on_change, (void *)PINS[bit]);

  avr_io_t *io = avr->io_port;
  while (strcmp(io->kind, "uart")) io = io->next;
  avr_uart_t *const uart = (avr_uart_t *)io;
  uart->flags = 0;
  run_for(START_US * CYCLES_PER_US);
  // simavr counts eleven bits to a byte.
  uart->cycles_per_byte = BYTE_CYCLES - 1;
  for (int byte; (byte = getchar()) != EOF; run_for(BYTE_CYCLES))
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT), byte);
  run_for(REST_US * CYCLES_PER_US);
  return 0;
}
