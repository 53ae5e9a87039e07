/* ---- Stopping in the middle of an element that is too much work for one poll, and going on in the next. ---- */

/* What work takes of a canvas's effort, in units of about 24 cycles on an AVR. */
enum { GD_EFFORT_PER_COST = 128, GD_SKIP_EFFORT = 2, GD_STEP_EFFORT = 14, GD_BLIT_EFFORT = 32, GD_START_EFFORT = 40 };

#if GD_SLICES
/*
 * The next poll draws the element again, and skips the blits that have been made. A loop that keeps its own place
 * settles after each turn, so that only the blits since then count. Every poll gets at least one step further.
 */
#define GD_RESUMED(c) ((c)->slice.begun)
#define GD_STOPPED(c) ((c)->stopped)
#define GD_STOPS(c) ((c)->stopped = (c)->spent)
#define GD_SETTLE(c) ((c)->slice.blits = 0)
#define GD_TIRE(c, units) ((c)->effort -= (int)(units))
#define GD_STEP(c, units) ((c)->spent = GD_TIRE(c, units) <= 0)

GD_HELPER void gd_rewind(gd_canvas *c) {
    c->slice.turn = c->slice.blits = 0;
#if GD_FONTS
    gd_zero(&c->cursor, sizeof c->cursor);
#endif
}

/* For a loop whose turns count upwards: false if an earlier poll has done this one, or a later poll must. */
GD_APART bool gd_takes_turn(gd_canvas *c, uint16_t turn) {
    if (turn < c->slice.turn || GD_STOPPED(c)) return false;
    if (turn > c->slice.turn) {
        gd_rewind(c);
        c->slice.turn = turn;
    }
    return !GD_STOPS(c);
}

GD_APART void gd_resume(gd_display *d, gd_canvas *c) {
    c->effort = d->budget * GD_EFFORT_PER_COST;
    c->spent = c->stopped = false;
    c->slice = d->slice;
    c->skip = c->slice.blits;
#if GD_FONTS
    if (c->slice.begun) c->cursor = d->cursor;
#endif
#if GD_LAYERS
    c->layer = d->layer;
#endif
}

GD_APART void gd_suspend(gd_display *d, gd_canvas *c) {
    d->budget = (uint8_t)(c->effort > 0 ? (unsigned)c->effort / GD_EFFORT_PER_COST : 0);
    c->slice.begun = c->stopped;
    if (!c->stopped) GD_SETTLE(c);
    d->slice = c->slice;
#if GD_FONTS
    if (c->stopped) d->cursor = c->cursor;
#endif
}
#else
/* Every element of this design is light enough to be drawn whole. */
#define GD_RESUMED(c) false
#define GD_STOPPED(c) false
#define GD_STOPS(c) false
#define GD_SETTLE(c) ((void)0)
#define GD_TIRE(c, units) ((void)0)
#define GD_STEP(c, units) ((void)0)
#define gd_takes_turn(c, turn) true
#endif
