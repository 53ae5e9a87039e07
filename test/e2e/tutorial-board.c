/* The board that the tutorial's main loop runs on. Someone works its controls, and it logs what it sends. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { BYTE_US = 260, LOOP_US = 500, TURN_US = 600000 };

/* One for each turn: look at the glass, turn the knob right, press OK, press Back, or (.) wait. */
static const char *script = SCRIPT;
static uint32_t now_us, next_turn_us = TURN_US;
static int32_t amplified;

static bool takes(char what) {
    if (now_us < next_turn_us || *script != what) return false;
    next_turn_us += TURN_US;
    script++;
    return true;
}

uint32_t micros(void) {
    if (!*script) exit(0);
    if (takes('l')) printf("look\nvolume %ld\n", (long)amplified);
    takes('.');
    printf("delay %d\n", LOOP_US);
    return now_us += LOOP_US;
}

void uart_send(const uint8_t *bytes, size_t count) {
    for (; count--; now_us += BYTE_US) printf("data %02x\n", *bytes++);
}

int knob_detents(void) { return takes('r'); }
bool ok_pressed(void) { return takes('o'); }
bool back_pressed(void) { return takes('b'); }
void amplifier_volume(int32_t volume) { amplified = volume; }
