/* ---- The design at work: its screen, sequence, clocks and brightness. ---- */

#define GD_FRAME_MS 40

#if GD_SEQUENCES
/* Where the parts of a sequence's step lie. */
enum { GD_STEP_LENGTH, GD_STEP_TRANSITION = 4, GD_STEP_FRAME = 8, GD_STEP_ENTERING = 10, GD_STEP_PERCENT, GD_STEP_FADE_TO,
       GD_STEP_IS_SCREEN, GD_STEP_SCREEN, GD_STEP_COVERS = GD_STEP_SCREEN + GD_LINK_BYTES,
       GD_STEP_NEXT = GD_STEP_COVERS + GD_LINK_BYTES };

GD_HELPER uint8_t gd_step_byte(const gd_display *d, uint8_t part) {
    return GD_READ(gd_locate(d->step) + part);
}

GD_HELPER uint32_t gd_step_ms(const gd_display *d, uint8_t part) {
    gd_at at = gd_locate(d->step) + part;
    return part == GD_STEP_FRAME ? gd_word(&at) : gd_long(&at);
}

GD_HELPER gd_ref gd_step_link(const gd_display *d, uint8_t part) {
    return gd_pick(gd_locate(d->step) + part, 0);
}
#endif

#if GD_TIMEOUTS
static void gd_seek_timeout(gd_display *d);
static void gd_time_out(gd_display *d);
#endif

GD_HELPER void gd_restart_timeouts(gd_display *d) {
    d->changed = true;
#if GD_TIMEOUTS
    d->screen_ms = 0;
    gd_seek_timeout(d);
#endif
}

GD_HELPER void gd_end_sequence(gd_display *d) {
    d->changed = true;
#if GD_SEQUENCES
    if (d->step) d->serial++;
    d->step = 0;
    d->playing = false;
#endif
}

/* What an input does, and the firmware's showing or playing something. Time counts from the next poll. */
GD_HELPER void gd_wake(gd_display *d) {
    d->started = true;
    gd_end_sequence(d);
    gd_restart_timeouts(d);
#if GD_TIMED
    d->woken = true;
#endif
#if GD_IDLES
    d->idle_ms = 0;
#endif
#if GD_SHIFTS
    d->shift_ms = 0;
    d->orbit = 0;
#endif
}

GD_HELPER void gd_go_to(gd_display *d, gd_ref screen, bool remember) {
    if (screen == d->screen) return;
#if GD_GOES_BACK
    if (remember) {
        uint8_t index;
        for (index = GD_BACK_DEPTH - 1; index; index--) d->trail[index] = d->trail[index - 1];
        d->trail[0] = d->screen;
        if (d->depth < GD_BACK_DEPTH) d->depth++;
    }
#else
    (void)remember;
#endif
    d->screen = screen;
    gd_restart_timeouts(d);
}

GD_HELPER void gd_show(gd_display *d, gd_ref screen) {
    gd_wake(d);
    gd_go_to(d, screen, true);
}

GD_HELPER bool gd_sleeps(const gd_display *d) {
#if GD_BLANKS
    return d->idle_ms >= GD_BLANK_MS;
#else
    (void)d;
    return false;
#endif
}

/* The screen or the picture frame to show, were the glass not blank. */
GD_HELPER gd_at gd_subject(const gd_display *d) {
#if GD_SEQUENCES
    if (d->step) return gd_locate(gd_step_link(d, GD_STEP_SCREEN));
#endif
    return gd_locate(d->screen);
}

GD_APART gd_ref gd_wanted_scene(const gd_display *d) {
    return d->off || gd_sleeps(d) ? 0 : gd_pick(gd_subject(d) + 1 + GD_LINK_BYTES, d->language);
}

/* Which of the module's levels is nearest to the brightness that is wanted, counted in 256ths of a percent. */
GD_HELPER uint8_t gd_wanted_level(const gd_display *d) {
    uint16_t wanted = (uint16_t)((d->percent == GD_UNSET ? GD_READ(gd_subject(d)) : d->percent) * 256u);
    gd_at at = gd_locate(GD_LEVELS);
    uint8_t level = 0;
#if GD_SEQUENCES
    if (d->step && (d->playing || d->percent == GD_UNSET)) {
        uint8_t own = gd_step_byte(d, GD_STEP_PERCENT), last = gd_step_byte(d, GD_STEP_FADE_TO);
        uint32_t entered_ms = gd_step_ms(d, GD_STEP_TRANSITION), length_ms = gd_step_ms(d, GD_STEP_LENGTH);
        if (own != GD_UNSET) wanted = (uint16_t)(own * 256u);
        if (last != GD_UNSET && d->step_ms >= entered_ms) {
            uint16_t end = (uint16_t)(last * 256u), change = end > wanted ? end - wanted : wanted - end;
            if (d->step_ms < length_ms) change = gd_share(d->step_ms - entered_ms, length_ms - entered_ms, change);
            wanted = end > wanted ? wanted + change : wanted - change;
        }
    }
#endif
#if GD_DIMS
    if (d->idle_ms >= GD_DIM_MS && wanted > GD_DIM_PERCENT * 256u) wanted = GD_DIM_PERCENT * 256u;
#endif
    for (; gd_word(&at) <= wanted; at += GD_LINK_BYTES) level++;
    return level;
}

#if GD_SEQUENCES
GD_HELPER void gd_enter_step(gd_display *d, gd_ref step) {
    d->step = step;
    d->step_ms = 0;
    d->serial++;
    /* However many steps a late poll passes over, this one must not be taken for the one that was drawn. */
    while (d->serial == d->drawing_serial || d->serial == d->drawn_serial) d->serial++;
    d->changed = true;
}

/* One that the firmware started stays on its last step; one that a rule started gives way to the screen. */
GD_HELPER void gd_start_sequence(gd_display *d, gd_ref sequence, unsigned plays, bool stays) {
    d->sequence = sequence;
    d->plays = plays;
    d->stays = stays;
    d->playing = true;
#if GD_RECORDINGS
    d->looped = false;
#endif
    gd_zero(d->uncovered, sizeof d->uncovered);
    gd_enter_step(d, gd_pick(gd_locate(sequence), 0));
}

GD_HELPER void gd_play(gd_display *d, gd_ref sequence, unsigned plays) {
    gd_wake(d);
    gd_start_sequence(d, sequence, plays, true);
}

GD_HELPER void gd_leave_step(gd_display *d) {
    gd_ref next = gd_step_link(d, GD_STEP_NEXT);
    gd_at sequence = gd_locate(d->sequence);
    if (next) {
        gd_enter_step(d, next);
    } else if (d->plays != 1 && GD_READ(sequence + 3 * GD_LINK_BYTES)) {
        if (d->plays) d->plays--;
#if GD_RECORDINGS
        d->looped = true;
#endif
        gd_enter_step(d, gd_pick(sequence, 0));
    } else if (d->stays) {
        d->playing = false;
        d->changed = true;
        if (gd_step_byte(d, GD_STEP_IS_SCREEN)) gd_go_to(d, gd_step_link(d, GD_STEP_SCREEN), true);
    } else {
        gd_end_sequence(d);
    }
}
#endif

#if GD_TIMED
GD_HELPER void gd_sooner(uint32_t *least_ms, uint32_t now_ms, uint32_t due_ms) {
    if (due_ms > now_ms && due_ms - now_ms < *least_ms) *least_ms = due_ms - now_ms;
}

/* How long until the design may change with no input. */
GD_APART uint32_t gd_quiet_ms(const gd_display *d) {
    uint32_t least_ms = GD_NEVER;
#if GD_TIMEOUTS
    gd_sooner(&least_ms, d->screen_ms, d->timeout_ms);
#endif
#if GD_DIMS
    gd_sooner(&least_ms, d->idle_ms, GD_DIM_MS);
#endif
#if GD_BLANKS
    gd_sooner(&least_ms, d->idle_ms, GD_BLANK_MS);
#endif
#if GD_SHIFTS
    gd_sooner(&least_ms, d->shift_ms, GD_SHIFT_MS);
#endif
#if GD_SEQUENCES
    if (d->playing) {
        uint32_t entered_ms = gd_step_ms(d, GD_STEP_TRANSITION), length_ms = gd_step_ms(d, GD_STEP_LENGTH);
        if (d->step_ms == length_ms) return 0;
        gd_sooner(&least_ms, d->step_ms, entered_ms);
        gd_sooner(&least_ms, d->step_ms, length_ms);
        if (d->step_ms < entered_ms || gd_step_byte(d, GD_STEP_FADE_TO) != GD_UNSET) {
            gd_sooner(&least_ms, d->step_ms % GD_FRAME_MS, GD_FRAME_MS);
        }
    }
#endif
    return least_ms;
}

/* Moves the clocks on. They stand at the end of a step that is still being sent, so a slow link skips no step. */
GD_APART void gd_advance(gd_display *d, uint32_t elapsed_ms) {
#if GD_SEQUENCES
    bool sent = d->drawn_serial == d->serial;
#endif
    for (;;) {
        uint32_t span_ms;
#if GD_SEQUENCES
        while (d->playing && d->step_ms == gd_step_ms(d, GD_STEP_LENGTH)) {
            if (!sent) return;
            gd_leave_step(d);
        }
#endif
#if GD_TIMEOUTS
        if (d->timeout_ms && d->screen_ms == d->timeout_ms) {
            gd_time_out(d);
            continue;
        }
#endif
        if (!elapsed_ms) return;
        span_ms = gd_quiet_ms(d);
        if (span_ms <= elapsed_ms) d->changed = true;
        else span_ms = elapsed_ms;
        elapsed_ms -= span_ms;
#if GD_SEQUENCES
        if (d->playing) d->step_ms += span_ms;
#endif
#if GD_TIMEOUTS
        if (d->timeout_ms) d->screen_ms += span_ms;
#endif
#if GD_IDLES
        if (d->idle_ms < GD_NEVER / 2) d->idle_ms += span_ms;
#endif
#if GD_SHIFTS
        if ((d->shift_ms += span_ms) == GD_SHIFT_MS) {
            d->shift_ms = 0;
            d->orbit = (d->orbit + 1) & 3;
        }
#endif
    }
}
#endif
