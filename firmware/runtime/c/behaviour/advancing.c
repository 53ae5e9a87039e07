/* ---- Moving the design's clocks on. ---- */

#if GD_TIMERS
static uint32_t gd_until_timer_ms(const gd_display *d, uint32_t least_ms);
static void gd_count_timers(gd_display *d, uint32_t span_ms);
static bool gd_ring_timer(gd_display *d);
#endif

/* The shorter of a span and the time until a clock is due, if that is still to come. */
GD_NOINLINE uint32_t gd_sooner(uint32_t span_ms, const uint32_t *clock_ms, uint32_t due_ms) {
    uint32_t left_ms = due_ms - *clock_ms;
    return due_ms > *clock_ms && left_ms < span_ms ? left_ms : span_ms;
}

/* How long until the design may change with no input. */
GD_NOINLINE uint32_t gd_quiet_ms(const gd_display *d) {
    uint32_t least_ms = GD_NEVER;
    (void)d;
#if GD_SEQUENCES
    if (d->playing) {
        least_ms = gd_step_ms(d, GD_STEP_LENGTH_MS) - d->step_ms;
#if GD_ANIMATES
        least_ms = gd_sooner(least_ms, &d->step_ms, gd_step_ms(d, GD_STEP_TRANSITION_MS));
        if (d->step_ms < gd_step_ms(d, GD_STEP_TRANSITION_MS) || gd_step_byte(d, GD_STEP_FADE_TO) != GD_UNSET_PERCENT) {
            uint8_t frame_ms = (uint8_t)(GD_FRAME_MS - d->step_ms % GD_FRAME_MS);
            if (frame_ms < least_ms) least_ms = frame_ms;
        }
#endif
    }
#endif
#if GD_TIMEOUTS
    least_ms = gd_sooner(least_ms, &d->screen_ms, d->timeout_ms);
#endif
#if GD_TIMERS
    least_ms = gd_until_timer_ms(d, least_ms);
#endif
#if GD_DIMS
    least_ms = gd_sooner(least_ms, &d->idle_ms, GD_DIM_MS);
#endif
#if GD_BLANKS
    least_ms = gd_sooner(least_ms, &d->idle_ms, GD_BLANK_MS);
#endif
#if GD_SHIFTS
    least_ms = gd_sooner(least_ms, &d->shift_ms, GD_SHIFT_MS);
#endif
    return least_ms;
}

GD_NOINLINE void gd_add(uint32_t *clock_ms, uint32_t span_ms) {
    *clock_ms += span_ms;
}

/* Moves the clocks on. They stand at the end of a step that is still being sent, so a slow link skips no step. */
GD_NOINLINE void gd_advance(gd_display *d, uint32_t elapsed_ms) {
#if GD_SEQUENCES
    bool sent = d->drawn_serial == d->serial;
#endif
    for (;;) {
        uint32_t span_ms;
#if GD_SEQUENCES
        while (d->playing && d->step_ms == gd_step_ms(d, GD_STEP_LENGTH_MS)) {
            if (!sent) return;
            gd_leave_step(d);
        }
#endif
#if GD_CHAINS
        if (d->changed) gd_settle(d);
#endif
#if GD_TIMEOUTS
        if (d->timeout_ms && d->screen_ms == d->timeout_ms) {
            gd_time_out(d);
            continue;
        }
#endif
#if GD_TIMERS
        if (gd_ring_timer(d)) continue;
#endif
        if (!elapsed_ms) return;
        span_ms = gd_quiet_ms(d);
        if (span_ms <= elapsed_ms) d->changed = true;
        else span_ms = elapsed_ms;
        elapsed_ms -= span_ms;
#if GD_SEQUENCES
        if (d->playing) gd_add(&d->step_ms, span_ms);
#endif
#if GD_TIMEOUTS
        if (d->timeout_ms) gd_add(&d->screen_ms, span_ms);
#endif
#if GD_TIMERS
        gd_count_timers(d, span_ms);
#endif
#if GD_IDLES
        if (d->idle_ms < GD_NEVER / 2) gd_add(&d->idle_ms, span_ms);
#endif
#if GD_SHIFTS
        gd_add(&d->shift_ms, span_ms);
        if (d->shift_ms == GD_SHIFT_MS) {
            d->shift_ms = 0;
            d->orbit = (d->orbit + 1) & 3;
        }
#endif
    }
}
