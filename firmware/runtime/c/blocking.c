/* ---- The blocking functions: one display, polled until it is done, on a clock made of its own delays. ---- */

#if DESIGN_BLOCKING
static design_display gd_blocking;
static design_write_fn gd_write;
static design_delay_fn gd_delay;
static uint32_t gd_now_us;

/* Values may be set before the callbacks are given, and outlast a second design_init. */
GD_APART design_display *gd_own(void) {
    static bool ready;
    if (!ready) design_display_init(&gd_blocking);
    ready = true;
    return &gd_blocking;
}

void design_init(design_write_fn write, design_delay_fn wait) {
    gd_write = write;
    gd_delay = wait;
#if GD_DRAWS
    gd_own()->reopen = true;
#endif
}

/* Sends all that is due, and with `to_the_end` the rest of a sequence too. */
GD_APART void gd_flush(bool to_the_end) {
    design_display *d = gd_own();
    uint8_t bytes[GD_WRITE_BYTES];
    while (gd_write) {
        size_t count = design_display_poll(d, gd_now_us, bytes, sizeof bytes);
        uint32_t quiet_us;
        if (count) {
#if GD_PACKETS
            design_display_answer(d, gd_write(bytes, count));
#else
#if GD_REGISTER_SELECT
            gd_write(bytes, count, d->rs_low);
#else
            gd_write(bytes, count);
#endif
#endif
            gd_now_us += (uint32_t)count * GD_BYTE_US;
            continue;
        }
        if (to_the_end ? design_display_idle(d) : !gd_sending(d)) return;
        quiet_us = design_display_quiet_us(d);
        if (quiet_us) gd_delay(quiet_us);
        gd_now_us += quiet_us;
    }
}

#if GD_PACKETS
bool design_failed(void) {
    return design_display_failed(gd_own());
}
#endif

#if GD_DRAWS
/* Firmware may count on a show or a play to mend a module that has restarted, so they set it up and light every dot. */
GD_HELPER void gd_doubt_glass(gd_display *d) {
    if (DESIGN_SHOW_CLEARS || GD_SET_UP == 0) d->reopen = true;
    if (d->reopen) return;
    d->script = GD_SET_UP;
    d->level = GD_UNSET;
    d->resend_lit = 0xFF;
}

/* Showing the screen that is already there starts afresh. */
GD_HELPER void gd_show_now(gd_display *d, gd_ref screen) {
    if (screen == d->screen && gd_subject(d) == gd_locate(screen)) d->reopen = true;
    gd_doubt_glass(d);
    gd_show(d, screen);
    gd_flush(false);
}

GD_APART void gd_set_number_now(int32_t value, gd_ref field) {
    gd_set_number(gd_own(), field, value);
    gd_flush(false);
}

void design_brightness(int percent) {
    design_display_brightness(gd_own(), percent);
    gd_flush(false);
}

void design_power(bool on) {
    design_display_power(gd_own(), on);
    gd_flush(false);
}

void design_language(int language) {
    design_display_language(gd_own(), language);
    gd_flush(false);
}

void design_repaint(void) {
    design_display_repaint(gd_own());
    gd_flush(false);
}

void design_tick(uint32_t elapsed_ms) {
#if GD_TIMED
    do {
        uint32_t part_ms = elapsed_ms < GD_LONGEST_QUIET_MS ? elapsed_ms : GD_LONGEST_QUIET_MS;
        gd_now_us += part_ms * 1000;
        elapsed_ms -= part_ms;
        gd_flush(false);
    } while (elapsed_ms);
#else
    (void)elapsed_ms;
#endif
}
#endif

#if GD_CLOCK
void design_clock(int weekday, int hour, int minute) {
    design_display_clock(gd_own(), weekday, hour, minute);
    gd_flush(false);
}
#endif

#if GD_EVENTS
int design_event(void) {
    return design_display_event(gd_own());
}
#endif
#endif
