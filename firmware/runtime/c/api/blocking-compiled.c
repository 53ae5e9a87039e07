/*
 * Shows and plays send what the compiler made of them, and setters draw their elements whole. Nothing is compared or
 * planned, so firmware that makes no polled call links none of that code. The display's `screen` is a program here.
 */

/* Each screen and sequence has a drawn record and a compiled one. This picks the one that these functions take. */
#define GD_EITHER(drawn, compiled) compiled

/* The scripts of the firmware's own brightness, if it has given one, and of a level that is still to be sent. */
static gd_ref gd_own_level, gd_due_level;
static unsigned gd_plays = 1;

/* The field values that were set by the step which a sequence has ended on. */
static gd_ref gd_covers;

void design_init(design_write_fn write, design_delay_fn wait) {
    gd_write = write;
    gd_delay = wait;
}

GD_NOINLINE void gd_send(gd_ref script) {
    gd_display *d = &gd_blocking;
    uint8_t bytes[GD_WRITE_BYTES];
    size_t count;
    d->script = script;
    do {
        d->budget = 255;
        count = gd_hand_over(d, bytes, sizeof bytes, gd_continue_script);
        if (count) gd_transmit(d, bytes, count);
#if GD_PACKETS
        if (d->packet_length) count = 1;
        if (d->tries) continue;
#endif
        gd_wait(d->pause_us);
        d->pause_us = 0;
    } while (count || d->script);
}

/* Draws the elements whose fields have changed. False if the whole screen must be shown again. */
GD_HELPER bool gd_update(gd_display *d, gd_at program) {
    gd_at update;
    uint16_t count;
#if GD_COMPILED_EFFECTS
    if (d->effects != gd_wanted_effects(d) || (d->effects && !gd_effects_survive(d, NULL))) return false;
#endif
    GD_EACH(update, count, program + GD_PROGRAM_BYTES, GD_UPDATE_BYTES) {
        if (!gd_differs(d, update + GD_UPDATE_SPANS)) continue;
        if (!gd_link(update + GD_UPDATE_SCRIPT)) return false;
        gd_send(gd_link(update + GD_UPDATE_SCRIPT));
    }
    return true;
}

#if GD_PLAYS
/* The glass shows the samples, and the step's own values. If that is a screen, its fields are live from here on. */
GD_HELPER void gd_end_play(gd_display *d, gd_at ending) {
    gd_due_level = gd_own_level;
    if (d->reopen || !gd_link(ending + GD_ENDING_SCREEN)) return;
    d->screen = gd_link(ending + GD_ENDING_SCREEN);
    d->changed = true;
    gd_read_bytes(gd_locate(GD_SAMPLES), d->drawing.values, sizeof d->values);
#if GD_COVERS
    gd_zero(d->uncovered, sizeof d->uncovered);
    gd_cover_values(d, gd_covers = gd_link(ending + GD_ENDING_COVERS));
#endif
}
#endif

GD_HELPER void gd_redraw(gd_display *d) {
    gd_at program = gd_locate(d->screen);
    bool whole = d->reopen;
    d->changed = d->reopen = false;
    gd_copy(d->shown.values, d->drawing.values, sizeof d->values);
    gd_copy(d->drawing.values, d->values, sizeof d->values);
#if GD_COVERS
    if (gd_covers) gd_cover_values(d, gd_covers);
#endif
    d->drawing.scene = gd_link(program + GD_PROGRAM_SCENE);
    if (d->off) {
        if (whole) gd_send(GD_PROGRAM_OPEN);
        return;
    }
    if (whole || !gd_update(d, program)) {
        unsigned plays = gd_plays;
        gd_plays = 1;
        gd_send(GD_PROGRAM_OPEN);
        gd_send(gd_own_level ? gd_own_level : gd_link(program + GD_PROGRAM_LEVEL));
        gd_send(gd_link(program + GD_PROGRAM_SCRIPT));
#if GD_PLAYS
        while (--plays) gd_send(gd_link(program + GD_PROGRAM_AGAIN));
        if (gd_link(program + GD_PROGRAM_ENDING)) gd_end_play(d, gd_follow(program + GD_PROGRAM_ENDING));
#else
        (void)plays;
#endif
#if GD_COMPILED_EFFECTS
        d->effects = 0;
        d->reprints = 0;
#endif
    }
#if GD_CLOCK
    if (d->clock_due) {
        d->clock_due = false;
        gd_send(GD_SET_CLOCK);
    }
#endif
#if GD_COMPILED_EFFECTS
    for (d->budget = 255; gd_finish_effects(d);) gd_send(d->script);
#endif
}

GD_NOINLINE void gd_flush(void) {
    gd_display *d = &gd_blocking;
    uint8_t rounds = GD_MOST_ROUNDS;
    if (gd_busy || !gd_write || !d->screen) return;
    gd_busy = true;
    do {
        gd_ref level;
        gd_redraw(d);
        level = gd_due_level;
        gd_due_level = 0;
        gd_send(level);
    } while (d->changed && --rounds);
    gd_busy = false;
}

GD_NOINLINE void gd_start_program(gd_ref program) {
    gd_own()->screen = program;
    gd_blocking.reopen = gd_blocking.changed = true;
    gd_flush();
}

GD_NOINLINE void gd_play_now(gd_ref program, unsigned plays) {
    gd_plays = plays ? plays : 1;
    gd_covers = 0;
    gd_start_program(program);
}

GD_NOINLINE void gd_show_now(gd_ref program) {
    gd_play_now(program, 1);
}

void design_brightness(int percent) {
    gd_display *d = gd_own();
    design_display_brightness(d, percent);
    gd_own_level = 0;
    if (percent >= 0) {
        gd_own_level = gd_level_script(gd_nearest_level((uint16_t)(d->percent * 256u)));
        if (d->screen) gd_due_level = gd_own_level;
    } else if (d->screen) {
        gd_due_level = gd_level_script(gd_nearest_level((uint16_t)(GD_READ(gd_locate(d->screen) + GD_PROGRAM_PERCENT) * 256u)));
    }
    gd_flush();
}

/* After a play, this shows the sequence's last picture. */
void design_repaint(void) {
    gd_ref program = gd_own()->screen ? gd_blocking.screen : (gd_ref)GD_FIRST_PROGRAM;
#if GD_PLAYS
    gd_ref ending = gd_link(gd_locate(program) + GD_PROGRAM_ENDING);
    if (ending) {
        program = gd_link(gd_locate(ending) + GD_ENDING_SCREEN);
        if (!program) program = gd_pick(gd_locate(GD_LAST_FRAMES), gd_word(gd_locate(ending) + GD_ENDING_FRAME));
    }
#endif
    gd_plays = 1;
    gd_start_program(program);
}

void design_power(bool on) {
    gd_display *d = gd_own();
    if (on != d->off) return;
    d->off = !on;
    if (d->screen) design_repaint();
}

#if GD_WHOLE
/* After a sequence that has ended on a picture there is none, which is -1. */
int design_current_screen(void) {
    gd_ref program = gd_own()->screen;
    int screen = GD_SCREEN_COUNT;
    if (!program) return 0;
    while (screen-- && gd_pick(gd_locate(GD_SCREEN_PROGRAMS), (uint16_t)screen) != program) continue;
    return screen;
}

int design_current_brightness(void) {
    const gd_display *d = gd_own();
    if (d->percent != GD_UNSET_PERCENT) return d->percent;
    return d->screen ? GD_READ(gd_locate(d->screen) + GD_PROGRAM_PERCENT) : (uint8_t)GD_FIRST_PERCENT;
}

#endif
void design_tick(uint32_t elapsed_ms) {
    (void)elapsed_ms;
    gd_flush();
}
