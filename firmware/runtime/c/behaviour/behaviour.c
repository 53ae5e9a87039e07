/* ---- The design at work: its screen, sequence, clocks and brightness. ---- */

#define GD_FRAME_MS 40

#if GD_SEQUENCES
GD_HELPER uint8_t gd_step_byte(const gd_display *d, uint8_t part) {
    return GD_READ(gd_locate(d->step) + part);
}

GD_NOINLINE uint32_t gd_step_ms(const gd_display *d, uint8_t part) {
    return gd_long(gd_locate(d->step) + part);
}

GD_HELPER gd_ref gd_step_link(const gd_display *d, uint8_t part) {
    return gd_link(gd_locate(d->step) + part);
}
#endif

#if GD_TIMEOUTS
static void gd_seek_timeout(gd_display *d);
static void gd_time_out(gd_display *d);
#endif

#if GD_CHAINS
static void gd_settle(gd_display *d);
#endif
#if GD_TIMERS
static void gd_start_timer(gd_display *d, uint16_t number);
#endif
#if GD_POPUPS
GD_NOINLINE void gd_fire(gd_display *d, gd_at action, bool backwards);
#endif

GD_HELPER void gd_restart_timeouts(gd_display *d) {
    d->changed = true;
#if GD_CHAINS
    d->woken = true;
#endif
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

/* The idle rules count afresh, from the next poll. */
GD_HELPER void gd_restart_idling(gd_display *d) {
    (void)d;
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

/* For an input, a show or a play: ends any sequence, and restarts the timeouts and the idle time. */
GD_HELPER void gd_wake(gd_display *d) {
    d->started = true;
    gd_end_sequence(d);
    gd_restart_timeouts(d);
    gd_restart_idling(d);
}

/* Until a screen is shown, `screen` is no link and stands for the first. So firmware that never needs that one does not link it. */
GD_HELPER uint16_t gd_screen_number(gd_ref screen) {
    return screen ? gd_word(gd_locate(screen) + GD_SCREEN_NUMBER) : (uint16_t)GD_FIRST_NUMBER;
}

/* For the calls that can start a display without naming a screen. */
GD_HELPER void gd_wake_on_any_screen(gd_display *d) {
    if (!d->screen) d->screen = GD_FIRST_SCREEN;
    gd_wake(d);
}

#if GD_CHAINS
/* Starts a display that has not started, and fires the rules that are due. */
GD_HELPER void gd_begin(gd_display *d) {
    if (!d->started) gd_wake_on_any_screen(d);
    gd_settle(d);
}

#endif
GD_HELPER void gd_go_to(gd_display *d, gd_ref screen, bool remember) {
    if (screen == d->screen) return;
#if GD_GOES_BACK
    if (remember && gd_screen_number(screen) != gd_screen_number(d->screen)) {
        uint8_t index;
        for (index = GD_BACK_DEPTH - 1; index; index--) d->history[index] = d->history[index - 1];
        d->history[0] = d->screen;
        if (d->depth < GD_BACK_DEPTH) d->depth++;
    }
#else
    (void)remember;
#endif
    d->screen = screen;
    gd_restart_timeouts(d);
}

GD_HELPER void gd_show(gd_display *d, gd_ref screen) {
#if GD_POPUPS
    if (gd_screen_number(screen) & GD_POPUP_MARK) {
        gd_wake_on_any_screen(d);
        gd_fire(d, gd_follow(gd_locate(screen) + GD_SCREEN_TIMEOUTS), false);
        screen = d->screen;
    }
#endif
    gd_go_to(d, screen, true);
    gd_wake(d);
#if GD_CHAINS
    gd_settle(d);
#endif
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

GD_NOINLINE gd_ref gd_wanted_scene(const gd_display *d) {
    return d->off || gd_sleeps(d) ? 0 : gd_pick(gd_subject(d) + GD_SCREEN_BYTES, d->language);
}

/* Which of the module's levels is nearest to a brightness in 256ths of a percent. */
GD_HELPER uint8_t gd_nearest_level(uint16_t wanted) {
    gd_at at = gd_locate(GD_LEVELS);
    uint8_t level = 0;
    for (; gd_word(at + GD_LEVEL_LIMIT) <= wanted; at += GD_LEVEL_BYTES) level++;
    return level;
}

GD_HELPER gd_ref gd_level_script(uint8_t level) {
    return gd_link(gd_locate(GD_LEVELS) + level * (unsigned)GD_LEVEL_BYTES + GD_LEVEL_SCRIPT);
}

GD_HELPER uint8_t gd_wanted_level(const gd_display *d) {
    uint16_t wanted = (uint16_t)((d->percent == GD_UNSET_PERCENT ? GD_READ(gd_subject(d) + GD_SCREEN_PERCENT) : d->percent) * 256u);
#if GD_SEQUENCES
    if (d->step && (d->playing || d->percent == GD_UNSET_PERCENT)) {
        uint8_t own = gd_step_byte(d, GD_STEP_PERCENT);
        if (own != GD_UNSET_PERCENT) wanted = (uint16_t)(own * 256u);
#if GD_FADES
        if (gd_step_byte(d, GD_STEP_FADE_TO) != GD_UNSET_PERCENT && d->step_ms >= gd_step_ms(d, GD_STEP_TRANSITION_MS)) {
            uint32_t entered_ms = gd_step_ms(d, GD_STEP_TRANSITION_MS), length_ms = gd_step_ms(d, GD_STEP_LENGTH_MS);
            uint16_t end = (uint16_t)(gd_step_byte(d, GD_STEP_FADE_TO) * 256u);
            uint16_t change = (uint16_t)(end > wanted ? end - wanted : wanted - end);
            if (d->step_ms < length_ms) change = gd_share(d->step_ms - entered_ms, length_ms - entered_ms, change);
            wanted = (uint16_t)(end > wanted ? wanted + change : wanted - change);
        }
#endif
    }
#endif
#if GD_DIMS
    if (d->idle_ms >= GD_DIM_MS && wanted > GD_DIM_PERCENT * 256u) wanted = GD_DIM_PERCENT * 256u;
#endif
    return gd_nearest_level(wanted);
}

#if GD_SEQUENCES
GD_HELPER void gd_enter_step(gd_display *d, gd_ref step) {
    d->step = step;
    d->step_ms = 0;
    d->serial++;
    /* The serial wraps, so skip those of the steps that are being drawn and were drawn last. */
    while (d->serial == d->drawing_serial || d->serial == d->drawn_serial) d->serial++;
    d->changed = true;
}

/* One that the firmware started stays on its last step; one that a rule started gives way to the screen. */
GD_HELPER void gd_start_sequence(gd_display *d, gd_ref sequence, unsigned plays, bool stays) {
    d->sequence = sequence;
    d->plays = plays;
    d->stays = stays;
    d->playing = true;
#if GD_CHAINS
    d->woken = true;
#endif
#if GD_RECORDINGS
    d->looped = false;
#endif
#if GD_COVERS
    gd_zero(d->uncovered, sizeof d->uncovered);
#endif
    gd_enter_step(d, gd_link(gd_locate(sequence) + GD_SEQUENCE_FIRST_STEP));
}

GD_HELPER void gd_play(gd_display *d, gd_ref sequence, unsigned plays) {
#if GD_CHAINS
    gd_begin(d);
#endif
    gd_wake_on_any_screen(d);
    gd_start_sequence(d, sequence, plays, true);
}

GD_HELPER void gd_leave_step(gd_display *d) {
    gd_ref next = gd_step_link(d, GD_STEP_NEXT);
    gd_at sequence = gd_locate(d->sequence);
    if (next) {
        gd_enter_step(d, next);
    } else if (d->plays != 1 && GD_READ(sequence + GD_SEQUENCE_LOOPS)) {
        if (d->plays) d->plays--;
#if GD_RECORDINGS
        d->looped = true;
#endif
        gd_enter_step(d, gd_link(sequence + GD_SEQUENCE_FIRST_STEP));
    } else if (d->stays) {
        d->playing = false;
        d->changed = true;
        if (gd_step_byte(d, GD_STEP_IS_SCREEN)) gd_go_to(d, gd_step_link(d, GD_STEP_SCREEN), true);
    } else {
        gd_end_sequence(d);
    }
}
#endif
