/* ---- Rules that no input fires: at the start, on entering a screen, when conditions become true, and by timers. ---- */

#if GD_WATCHES
enum { GD_UNMET, GD_MET, GD_NEWLY_MET };

/* Notes whose conditions hold now, and says whether any did not before. */
GD_HELPER bool gd_look_at_watches(gd_display *d) {
    gd_at watch;
    uint16_t count;
    uint8_t *state = d->watches;
    bool any = false;
    GD_EACH(watch, count, gd_locate(GD_WATCH_LIST), GD_WATCH_BYTES) {
        *state = !gd_holds(d->values, watch + GD_WATCH_CONDITIONS) ? GD_UNMET : *state ? GD_MET : GD_NEWLY_MET;
        if (*state++ == GD_NEWLY_MET) any = true;
    }
    return any;
}

GD_HELPER void gd_fire_watches(gd_display *d) {
    gd_at watch;
    uint16_t count;
    const uint8_t *state = d->watches;
    GD_EACH(watch, count, gd_locate(GD_WATCH_LIST), GD_WATCH_BYTES) {
        if (*state++ == GD_NEWLY_MET) gd_turn(d, gd_link(watch + GD_WATCH_RULES), GD_TURN_RIGHT);
    }
}
#endif

/* Fires the rules that a call has set off, and those that they set off, up to the depth. */
static void gd_settle(gd_display *d) {
    uint8_t depth;
    if (!d->started) return;
#if GD_STARTS
    if (!d->start_done) {
        d->start_done = true;
        gd_turn(d, GD_START_RULES, GD_TURN_RIGHT);
    }
#endif
    for (depth = 1;; depth++) {
        bool due = false;
#if GD_ENTERS
        bool enters = d->entered != d->screen;
        d->entered = d->screen;
        due = enters;
#endif
#if GD_WATCHES
        due |= gd_look_at_watches(d);
#endif
        if (!due || depth > GD_CHAIN_DEPTH) return;
#if GD_ENTERS
        if (enters) gd_turn(d, GD_ENTER_RULES, GD_TURN_RIGHT);
#endif
#if GD_WATCHES
        gd_fire_watches(d);
#endif
    }
}

#if GD_TIMERS
GD_HELPER gd_at gd_timer(uint16_t number) {
    return gd_locate(GD_TIMER_LIST) + number * (unsigned)GD_TIMER_BYTES;
}

static void gd_start_timer(gd_display *d, uint16_t number) {
    d->timers[number].left_ms = gd_long(gd_timer(number) + GD_TIMER_AFTER_MS);
    d->timers[number].runs = d->timers[number].fresh = d->woken = true;
}

static uint32_t gd_until_timer_ms(const gd_display *d, uint32_t least_ms) {
    uint16_t number;
    for (number = 0; number < GD_TIMER_COUNT; number++) {
        if (d->timers[number].runs && d->timers[number].left_ms < least_ms) least_ms = d->timers[number].left_ms;
    }
    return least_ms;
}

/* A timer that has been started since the last poll counts from this one. */
static void gd_count_timers(gd_display *d, uint32_t span_ms) {
    gd_countdown *timer;
    for (timer = d->timers; timer < d->timers + GD_TIMER_COUNT; timer++) {
        if (!timer->fresh) timer->left_ms -= span_ms < timer->left_ms ? span_ms : timer->left_ms;
    }
}

/* Fires the rules of the first timer that has run out, and says whether one had. */
static bool gd_ring_timer(gd_display *d) {
    uint16_t number;
    for (number = 0; number < GD_TIMER_COUNT; number++) d->timers[number].fresh = false;
    for (number = 0; number < GD_TIMER_COUNT; number++) {
        if (!d->timers[number].runs || d->timers[number].left_ms) continue;
        d->timers[number].runs = false;
        gd_turn(d, gd_link(gd_timer(number) + GD_TIMER_RULES), GD_TURN_RIGHT);
        return true;
    }
    return false;
}
#endif
