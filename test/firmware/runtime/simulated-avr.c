/*
 * Runs firmware in simavr. GPIOR1 reads standard input, GPIOR2 writes standard output, and GPIOR0 works a stopwatch.
 * EEDR is an SPI wire that takes no time: its bytes are printed in hex, a line for each transaction.
 */
#include <stdio.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <simavr/sim_io.h>

enum { GPIOR0 = 0x3E, EEDR = 0x40, GPIOR1 = 0x4A, GPIOR2 = 0x4B };
enum { STOP, START, REPORT, DESELECT };

static unsigned long long started, total, longest;
static unsigned stack_top, deepest;

static unsigned stack_pointer(avr_t *avr) {
    return avr->data[R_SPL] | avr->data[R_SPH] << 8;
}

static uint8_t take(avr_t *avr, avr_io_addr_t address, void *unused) {
    int byte = getchar();
    return byte == EOF ? 0 : byte;
}

static void give(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) {
    putchar(byte);
}

static void transfer(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) {
    printf("%02x", byte);
}

static void stopwatch(avr_t *avr, avr_io_addr_t address, uint8_t action, void *unused) {
    unsigned long long cycles = avr->cycle - started;
    if (action == DESELECT) {
        putchar('\n');
        return;
    }
    started = avr->cycle;
    stack_top = action == START ? stack_pointer(avr) : 0;
    if (action == STOP) {
        total += cycles;
        if (cycles > longest) longest = cycles;
    } else if (action == REPORT) {
        printf("cycles %llu %llu %u\n", total, longest, deepest);
        total = longest = deepest = 0;
    }
}

static void quiet(avr_t *avr, const int level, const char *format, va_list values) {}

int main(int count, char **arguments) {
    static elf_firmware_t firmware;
    avr_t *avr;
    int state, opcode;
    avr_global_logger_set(quiet);
    if (count != 3 || elf_read_firmware(arguments[2], &firmware) || !(avr = avr_make_mcu_by_name(arguments[1]))) return 2;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, GPIOR0, stopwatch, NULL);
    avr_register_io_write(avr, EEDR, transfer, NULL);
    avr_register_io_read(avr, GPIOR1, take, NULL);
    avr_register_io_write(avr, GPIOR2, give, NULL);
    do {
        state = avr_run(avr);
        /* The stack pointer is set a half at a time, so it is read only ahead of a RET or a POP. */
        opcode = avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8;
        if (stack_top && (opcode == 0x9508 || (opcode & 0xFE0F) == 0x900F)) {
            if (stack_top - stack_pointer(avr) > deepest) deepest = stack_top - stack_pointer(avr);
        }
    } while (state != cpu_Done && state != cpu_Crashed);
    return state == cpu_Crashed;
}
