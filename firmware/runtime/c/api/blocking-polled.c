/* The display is polled until it is done, on a clock made of its own delays. */

/* Each screen and sequence has a drawn record and a compiled one. This picks the one that these functions take. */
#define GD_EITHER(drawn, compiled) drawn

bool gd_show_clears = DESIGN_SHOW_CLEARS;
static uint32_t gd_now_us;

/* A play is waiting for its sequence to end; and a callback has changed something. */
static bool gd_to_the_end, gd_asked;

void design_init(design_write_fn write, design_delay_fn wait) {
    gd_write = write;
    gd_delay = wait;
#if GD_DRAWS
    gd_own()->reopen = true;
#endif
#if GD_REDRAWS
    gd_own()->redraws = true;
#endif
}

/* Polls and sends until nothing is due. Changes from callbacks are put off: in a sequence, until time has passed. */
GD_HELPER void gd_drain(gd_display *d) {
    uint8_t bytes[GD_WRITE_BYTES];
    for (;;) {
        size_t count = design_display_poll(d, gd_now_us, bytes, sizeof bytes);
#if GD_DRAWS
        bool changed = d->changed;
#endif
        if (count) {
            gd_transmit(d, bytes, count);
            gd_now_us += (uint32_t)count * GD_BYTE_US;
        } else {
            uint32_t quiet_us;
            if (gd_to_the_end ? design_display_idle(d) : !gd_sending(d)) return;
            quiet_us = design_display_quiet_us(d);
            gd_wait(quiet_us);
            gd_now_us += quiet_us;
        }
#if GD_DRAWS
#if GD_SEQUENCES
        if (!count && gd_to_the_end && d->playing) {
            changed = d->changed || gd_asked;
            gd_asked = false;
        }
#endif
        gd_asked |= d->changed && !changed;
        d->changed = changed;
#endif
    }
}

GD_NOINLINE void gd_flush(void) {
    gd_display *d = gd_own();
    uint8_t rounds = GD_MOST_ROUNDS;
#if GD_CHAINS
    gd_settle(d);
#endif
#if GD_STARTS
    /* A poll would start the design, which a setter must not. */
    if (!d->started) return;
#endif
    if (gd_busy || !gd_write) return;
    gd_busy = true;
    do {
        gd_asked = false;
        gd_drain(d);
#if GD_DRAWS
        d->changed |= gd_asked;
#endif
    } while (gd_asked && --rounds);
    gd_busy = gd_to_the_end = false;
}

#if GD_DRAWS
/* Firmware may count on a show or a play to mend a module that has restarted. */
GD_HELPER void gd_doubt_glass(gd_display *d) {
    d->needs_set_up = true;
    if (gd_show_clears || !GD_HAS_SET_UP) d->reopen = true;
}

/* Showing the screen that is already there starts afresh. */
GD_NOINLINE void gd_show_now(gd_ref screen) {
    gd_display *d = gd_own();
    if (screen == d->screen && gd_subject(d) == gd_locate(screen)) d->reopen = true;
    gd_doubt_glass(d);
    gd_show(d, screen);
    gd_flush();
}

void design_brightness(int percent) {
    design_display_brightness(gd_own(), percent);
    gd_flush();
}

void design_power(bool on) {
    design_display_power(gd_own(), on);
    gd_flush();
}

void design_repaint(void) {
    design_display_repaint(gd_own());
    gd_flush();
}

#if GD_WHOLE
int design_current_screen(void) {
    return design_display_current_screen(gd_own());
}

int design_current_brightness(void) {
    return design_display_current_brightness(gd_own());
}

#endif
void design_tick(uint32_t elapsed_ms) {
#if GD_STARTS
    gd_begin(gd_own());
#endif
#if GD_TIMED
    /* The time that a callback spends is counted already. */
    if (gd_busy) return;
    do {
        uint32_t part_ms = elapsed_ms < GD_LONGEST_QUIET_MS ? elapsed_ms : GD_LONGEST_QUIET_MS;
        gd_now_us += part_ms * 1000;
        elapsed_ms -= part_ms;
        gd_flush();
    } while (elapsed_ms);
#else
#if GD_POWER_WAITS
    if (!gd_busy) gd_now_us += (elapsed_ms < GD_LONGEST_QUIET_MS ? elapsed_ms : GD_LONGEST_QUIET_MS) * 1000;
#else
    (void)elapsed_ms;
#endif
    gd_flush();
#endif
}
#endif

#if GD_PLAYS
GD_NOINLINE void gd_play_now(gd_ref sequence, unsigned plays) {
#if GD_DRAWS
    gd_doubt_glass(gd_own());
#endif
    gd_play(gd_own(), sequence, plays ? plays : 1);
    gd_to_the_end = true;
    gd_flush();
}
#endif
