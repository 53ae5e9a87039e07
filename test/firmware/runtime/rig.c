/*
 * Firmware that makes the calls which its input names, and logs what the driver sends: on a host, and on a simulated AVR.
 * calls.h, which a test writes, has the driver, the link's particulars, and a case for each call.
 */
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/sleep.h>
#define TAKE() GPIOR1
#define GIVE(byte) (GPIOR2 = (byte))
#define STOPWATCH(action) (GPIOR0 = (action))
#else
#include <stdio.h>
#define TAKE() getchar()
#define GIVE(byte) putchar(byte)
#define STOPWATCH(action) ((void)0)
#endif

enum { STOP, START, REPORT };
enum { END, CALL, ROOM, PASS, POLLS, LOOK };

static uint32_t now_us = UINT32_C(0xFFFFFFFF) - 300000, clock_us;
static char text[64];
static int32_t number;

static void say(const char *words) {
    while (*words) GIVE(*words++);
}

static void say_number(const char *lead, uint32_t value) {
    char digits[11], *first = digits + 10;
    *first = 0;
    do *--first = (char)('0' + value % 10);
    while (value /= 10);
    say(lead);
    say(first);
    GIVE('\n');
}

static void pass(uint32_t microseconds) {
    now_us += microseconds;
    clock_us += microseconds;
}

/* Not static, since a rig may ask no questions. */
void say_answer(int32_t value) {
    say_number(value < 0 ? "answer -" : "answer ", value < 0 ? 0u - (uint32_t)value : (uint32_t)value);
}

void say_text(void) {
    say("answer ");
    say(text);
    GIVE('\n');
}

uint8_t saved[128];

/* A list's rows come from one text, with a "|" after each. Each is given in the same room, as from a file. */
static const char *listed_rows;

const char *listed_row(unsigned row) {
    static char room[64];
    const char *next = listed_rows;
    char *end = room;
    for (; row; next++) row -= *next == '|';
    while (*next != '|') *end++ = *next++;
    *end = 0;
    return room;
}

const char *numbered_row(unsigned row) {
    static char room[] = "Track 000";
    uint8_t place;
    for (place = 8, row++; place > 5; place--, row /= 10) room[place] = (char)('0' + row % 10);
    return room;
}

#include "calls.h"

static void wait(uint32_t microseconds) {
    if (microseconds && !SILENT) say_number("delay ", microseconds);
    pass(microseconds);
}

/* Every seventh packet is refused, and so must come again. */
static uint8_t transmit(const uint8_t *bytes, size_t count, bool rs_low) {
    static uint8_t packets;
    size_t index;
    pass((uint32_t)count * BYTE_US);
    if (PACKETS && BLOCKING && ++packets % 7 == 0) return REFUSED;
    if (SILENT) return ACCEPTED;
    say(rs_low ? "command " : "data ");
    for (index = 0; index < count; index++) {
        GIVE("0123456789abcdef"[bytes[index] >> 4]);
        GIVE("0123456789abcdef"[bytes[index] & 15]);
    }
    GIVE('\n');
    return ACCEPTED;
}

#if TRANSACTIONS
static void transact(const uint8_t *bytes, size_t count, bool ends) {
    transmit(bytes, count, false);
    if (ends && !SILENT) say_number("deselect ", FILAMENT());
}
#endif

#if BLOCKING
#if TRANSACTIONS
#define put transact
#elif PACKETS
static uint8_t put(const uint8_t *bytes, size_t count) { return transmit(bytes, count, false); }
#elif REGISTER_SELECT
static void put(const uint8_t *bytes, size_t count, bool rs_low) { transmit(bytes, count, rs_low); }
#else
static void put(const uint8_t *bytes, size_t count) { transmit(bytes, count, false); }
#endif
#else
static size_t room = 32;

static void poll_once(void) {
    /* At the buffer's end, so that the sanitizer sees a byte too many. */
    static uint8_t buffer[200];
    uint8_t *bytes = buffer + sizeof buffer - room;
    size_t count;
    STOPWATCH(START);
    count = NAMED(display_poll)(&display, now_us, bytes, room);
    STOPWATCH(STOP);
#if REGISTER_SELECT
    if (count) transmit(bytes, count, NAMED(display_rs_low)(&display));
#elif TRANSACTIONS
    if (count) transact(bytes, count, NAMED(display_ends_transaction)(&display));
#else
    if (count) transmit(bytes, count, false);
#endif
#if PACKETS
    if (NAMED(display_awaits_answer)(&display)) NAMED(display_answer)(&display, ACCEPTED);
#endif
}

/* Sleeps as a task would, but no longer than this, and polls. */
static void sleep_and_poll(uint32_t longest_us) {
    uint32_t quiet_us = NAMED(display_quiet_us)(&display);
    wait(quiet_us < longest_us ? quiet_us : longest_us);
    poll_once();
}
#endif

static uint32_t take_long(void) {
    uint32_t value = 0;
    uint8_t shift;
    for (shift = 0; shift < 32; shift += 8) value |= (uint32_t)(uint8_t)TAKE() << shift;
    return value;
}

int main(void) {
    int order;
#if BLOCKING
    NAMED(init)(put, wait);
#else
    NAMED(display_init)(&display);
#endif
    while ((order = TAKE()) > END) {
        uint32_t value = take_long();
        if (order == CALL) {
            char *next = text;
            number = (int32_t)take_long();
            while ((*next++ = (char)TAKE()) != 0) continue;
            say_number("call ", clock_us);
            STOPWATCH(START);
            call(value);
            STOPWATCH(STOP);
#if BLOCKING
        } else if (order == PASS) {
            wait(value * 1000);
            TICK(value);
#else
        } else if (order == ROOM) {
            room = value;
        } else if (order == PASS || order == POLLS) {
            uint32_t until_us;
            poll_once();
            if (order == POLLS) {
                while (value--) sleep_and_poll(1000);
            }
            until_us = clock_us + (order == PASS ? value * 1000 : 0);
            while (clock_us < until_us) sleep_and_poll(until_us - clock_us);
#endif
        } else if (order == LOOK) {
#if !BLOCKING
            poll_once();
            while (NAMED(gd_sending)(&display) || display.leaving) sleep_and_poll(UINT32_C(0xFFFFFFFF));
#endif
            for (number = EVENT(); number; number = EVENT()) say_number("event ", (uint32_t)number);
            STOPWATCH(REPORT);
            say_number("look ", clock_us);
        }
    }
#ifdef __AVR__
    cli();
    sleep_cpu();
#endif
    return 0;
}
