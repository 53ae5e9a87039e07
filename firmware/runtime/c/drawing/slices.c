/* ---- Stopping in the middle of an element that is too much work for one poll, and going on in the next. ---- */

/* What each kind of work costs, in units of about 24 cycles on an AVR. A canvas's `effort` is what this poll has left. */
enum { GD_EFFORT_PER_COST = 128, GD_SKIP_EFFORT = 2, GD_STEP_EFFORT = 16, GD_BLIT_EFFORT = 32, GD_START_EFFORT = 40 };

#if GD_SLICES
/*
 * The next poll draws the element again, and skips the blits that have been made. A loop that remembers its own place
 * sets a checkpoint after each turn, so that only the blits since then count. Every poll gets at least one step further.
 */
#define GD_RESUMED(c) ((c)->begun)
#define GD_STOPPED(c) ((c)->stopped)
#define GD_STOPS(c) ((c)->stopped = (c)->spent)
#define GD_CHECKPOINT(c) ((c)->blits = 0)
#define GD_USE_EFFORT(c, units) ((c)->effort -= (int)(units))

/* Ends a step, after which the poll may stop. */
GD_NOINLINE void gd_step(gd_canvas *c) {
    c->spent = GD_USE_EFFORT(c, GD_STEP_EFFORT) <= 0;
}

GD_NOINLINE void gd_rewind(gd_canvas *c) {
    c->turn = c->blits = 0;
#if GD_FONTS
    gd_zero(&c->cursor, sizeof c->cursor);
#endif
}

/* For a loop whose turns count upwards: false if an earlier poll has done this one, or a later poll must. */
GD_NOINLINE bool gd_takes_turn(gd_canvas *c, uint16_t turn) {
    if (turn < c->turn || GD_STOPPED(c)) return false;
    if (turn > c->turn) {
        gd_rewind(c);
        c->turn = turn;
    }
    return !GD_STOPS(c);
}

GD_HELPER void gd_resume(gd_canvas *c, uint8_t budget) {
    c->effort = budget * GD_EFFORT_PER_COST;
    c->spent = c->stopped = false;
    c->skip = c->blits;
}

/* Gives the budget that is left. */
GD_HELPER uint8_t gd_suspend(gd_canvas *c) {
    c->begun = c->stopped;
    if (!c->stopped) GD_CHECKPOINT(c);
    return (uint8_t)(c->effort > 0 ? (unsigned)c->effort / GD_EFFORT_PER_COST : 0);
}
#else
/* Every element of this design is light enough to be drawn whole. */
#define GD_RESUMED(c) false
#define GD_STOPPED(c) false
#define GD_STOPS(c) false
#define GD_CHECKPOINT(c) ((void)0)
#define GD_USE_EFFORT(c, units) ((void)0)
#define gd_step(c) ((void)0)
#define gd_takes_turn(c, turn) true
#endif
