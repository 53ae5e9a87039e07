/* ---- What moves by itself. Each mover's position follows from its age, as in shared/project/motion.ts. ---- */

GD_HELPER gd_at gd_movers(const gd_display *d) {
    gd_at scene = gd_locate(d->drawing.scene);
    return gd_locate(gd_pick(scene + GD_SCENE_BYTES, gd_word(scene + GD_SCENE_COUNT)));
}

#define GD_EACH_MOVER(at, left, mover, d) \
    for (at = gd_movers(d), left = gd_word(at), at += 2, mover = (d)->movers; left--; at += GD_MOVER_BYTES, mover++)

/* Sets a word of a position, in the picture being sent and for those to come. */
GD_NOINLINE void gd_place(gd_display *d, gd_at at, uint8_t part, uint16_t value) {
    uint16_t offset = (uint16_t)(gd_word(at + GD_MOVER_POSITION) + part);
    d->values[offset] = d->drawing.values[offset] = (uint8_t)value;
    d->values[offset + 1] = d->drawing.values[offset + 1] = (uint8_t)(value >> 8);
}

/* Ages are as of the last frame. So a mover that starts now has a negative age: minus the time since that frame. */
GD_NOINLINE void gd_restart_mover(gd_display *d, gd_at at, gd_mover *mover) {
    mover->age_ms = 0u - d->motion_us / 1000;
    gd_place(d, at, GD_POSITION_AT, 0);
    gd_place(d, at, GD_POSITION_EXTENT, 0);
    d->motion_due_us = 0;
#if GD_DENSE_LINES
    d->dense = 0;
#endif
}

/* Starts the movers that a new picture brings, and notes the texts that may have changed. The others stand still in it. */
GD_HELPER void gd_notice_movers(gd_display *d) {
    gd_ref subject = d->screen;
    gd_at at;
    gd_mover *mover;
    uint16_t left;
    bool fresh;
#if GD_SEQUENCES
    if (d->step) subject = gd_step_link(d, GD_STEP_SCREEN);
#endif
    if (!d->drawing.scene) subject = 0;
    fresh = subject != d->motion_subject || d->language != d->motion_language;
    d->motion_subject = subject;
    d->motion_language = d->language;
    if (!subject) return;
    GD_EACH_MOVER(at, left, mover, d) {
        bool active = gd_holds(d->drawing.values, at + GD_MOVER_CONDITIONS), starts = fresh || active != mover->active;
        mover->active = active;
        if (starts) gd_restart_mover(d, at, mover);
#if GD_SCROLLS
        mover->unmeasured = active && GD_READ(at + GD_MOVER_SCROLLS) &&
                            (starts || d->shown.scene != d->drawing.scene || gd_differs(d, at + GD_MOVER_SPANS));
        d->measuring |= mover->unmeasured;
#endif
    }
}

#if GD_FRAMES
/* Gives the time until the next frame. */
GD_HELPER uint32_t gd_play_frames(gd_display *d, gd_at at, gd_mover *mover) {
    gd_at frames = gd_follow(at + GD_MOVER_CONTENT), end = frames + GD_FRAMES_BYTES;
    uint16_t last = (uint16_t)(gd_word(frames + GD_FRAMES_COUNT) - 1u), frame = 0;
    uint32_t length_ms = gd_long(end + 4u * last);
    if (mover->age_ms >= length_ms) mover->age_ms = GD_READ(frames + GD_FRAMES_LOOPS) ? mover->age_ms % length_ms : length_ms;
    for (; frame < last && gd_long(end) <= mover->age_ms; end += 4) frame++;
    gd_place(d, at, GD_POSITION_AT, frame);
    return mover->age_ms == length_ms ? GD_NEVER : gd_long(end) - mover->age_ms;
}
#endif

#if GD_SCROLLS
/* The time from the start of a pass until the text has moved so many dots, the opening pause included. */
GD_NOINLINE uint32_t gd_running_ms(gd_at scroll, uint16_t dots) {
    uint16_t speed = gd_word(scroll + GD_SCROLL_DOTS_PER_SECOND);
    return gd_word(scroll + GD_SCROLL_PAUSE_MS) + (dots * UINT32_C(1000) + speed - 1u) / speed;
}

/* Gives the time until the next dot. */
GD_NOINLINE uint32_t gd_scroll(gd_display *d, gd_at at, gd_mover *mover, uint32_t age_ms) {
    gd_at scroll = gd_follow(at + GD_MOVER_CONTENT);
    uint16_t extent = (uint16_t)gd_extent(d->values + gd_word(at + GD_MOVER_POSITION));
    uint16_t room = gd_word(scroll + GD_SCROLL_ROOM), pitch = (uint16_t)(extent + gd_word(scroll + GD_SCROLL_GAP));
    uint16_t pause_ms = gd_word(scroll + GD_SCROLL_PAUSE_MS), travel = pitch, run = 0, offset;
    bool to_and_fro = GD_READ(scroll + GD_SCROLL_STYLE) & GD_SCROLL_STYLE_TO_AND_FRO, returning;
    uint32_t leg_ms;
    if (!extent) return GD_NEVER;
    if (to_and_fro) travel = (uint16_t)(extent - room);
    leg_ms = gd_running_ms(scroll, travel);
    if (age_ms >= 2 * leg_ms) mover->age_ms = age_ms %= 2 * leg_ms;
    returning = age_ms >= leg_ms;
    if (returning) age_ms -= leg_ms;
    if (age_ms > pause_ms) run = (uint16_t)((age_ms - pause_ms) * gd_word(scroll + GD_SCROLL_DOTS_PER_SECOND) / 1000);
    offset = to_and_fro && returning ? (uint16_t)(travel - run) : run;
    gd_place(d, at, GD_POSITION_AT, (uint16_t)(mover->backwards ? 0u + offset + room - extent - pitch : 0u - offset));
    return gd_running_ms(scroll, (uint16_t)(run + 1u)) - age_ms;
}

/* Measures a mover's text, and starts it again if that is another. It stays unmeasured if the poll must stop. */
GD_NOINLINE void gd_measure_mover(gd_display *d, gd_at at, gd_mover *mover) {
    gd_at scroll = gd_follow(at + GD_MOVER_CONTENT), scrolled = scroll + GD_SCROLL_BYTES, item;
    uint8_t style = GD_READ(scroll + GD_SCROLL_STYLE);
    uint16_t checksum = 0, one_line = 0;
    gd_coord extent;
    const void *text = NULL;
#if GD_SCROLLS_FIELDS
    gd_text t;
#endif
#if GD_SCROLLS_MENUS
    int32_t picked = style & GD_SCROLL_STYLE_PICKS ? gd_value(d->drawing.values, scroll + GD_SCROLL_SLOT) : 0;
    if (picked < 0 || picked >= gd_word(scroll + GD_SCROLL_COUNT)) {
        gd_restart_mover(d, at, mover);
        mover->unmeasured = false;
        return;
    }
    checksum = (uint16_t)picked;
    scrolled += checksum * (unsigned)GD_SCROLLED_BYTES;
#endif
    item = gd_follow(scrolled + GD_SCROLLED_ITEM);
    extent = (int16_t)gd_word(item + GD_ITEM_WIDTH);
#if GD_SCROLLS_FIELDS
    if (extent < 0) {
        gd_canvas *c = &d->canvas;
        gd_count index;
        c->values = d->drawing.values;
        gd_resume(c, d->budget);
        if (!GD_RESUMED(c)) gd_rewind(c);
        gd_take_text(c, &t, item + GD_ITEM_BYTES);
        t.form[GD_TEXT_PITCH] = 1;
        if (style & GD_SCROLL_STYLE_UPRIGHT) gd_read_coords(item + GD_ITEM_BYTES + GD_TEXT_BYTES, t.form, GD_TEXT_COORDS);
        gd_measure(c, &t);
        d->budget = gd_suspend(c);
        if (GD_STOPPED(c)) return;
        extent = c->cursor.widest;
        if (style & GD_SCROLL_STYLE_UPRIGHT) extent = c->cursor.height;
        else if (c->cursor.height == t.font[GD_FONT_HEIGHT]) one_line = GD_POSITION_ONE_LINE;
        for (index = 0; index < t.length; index++) checksum = (uint16_t)(checksum * 257u + t.symbols[index]);
        text = &t;
    }
#endif
    (void)style;
    gd_spend(d, GD_PIECE_COST);
    mover->unmeasured = false;
    if (extent > GD_POSITION_LONGEST) extent = GD_POSITION_LONGEST;
    if (checksum == mover->checksum && extent == gd_extent(d->values + gd_word(at + GD_MOVER_POSITION))) return;
    mover->checksum = checksum;
    mover->backwards = gd_runs_backwards(scrolled + GD_SCROLLED_RIGHT_TO_LEFT, text);
    gd_restart_mover(d, at, mover);
    if (extent > (gd_coord)gd_word(scroll + GD_SCROLL_ROOM)) gd_place(d, at, GD_POSITION_EXTENT, (uint16_t)extent | one_line);
    gd_scroll(d, at, mover, 0);
}

/* Works on the first text that a new picture needs measured. */
GD_HELPER void gd_measure_movers(gd_display *d) {
    gd_at at;
    gd_mover *mover;
    uint16_t left;
    GD_EACH_MOVER(at, left, mover, d) {
        if (!mover->unmeasured) continue;
        gd_measure_mover(d, at, mover);
        return;
    }
    d->measuring = false;
}
#endif

#if GD_DENSE_LINES
/* How many dots a mover has scrolled since the last picture. A change of an animation's frame gives the largest distance. */
GD_NOINLINE uint16_t gd_distance(const gd_display *d, gd_at at) {
    uint16_t offset = gd_word(at + GD_MOVER_POSITION);
    int16_t dots = (int16_t)(gd_position_word(d->drawing.values + offset) - gd_position_word(d->shown.values + offset));
    return dots && !GD_READ(at + GD_MOVER_SCROLLS) ? 0xFFFFu : (uint16_t)(dots < 0 ? -dots : dots);
}
#endif

/* Brings every mover to where it should be by now, however many positions that skips. */
GD_HELPER void gd_move_movers(gd_display *d) {
    uint32_t elapsed_ms = d->motion_us / 1000, least_ms = GD_LONGEST_QUIET_MS;
    gd_at at;
    gd_mover *mover;
    uint16_t left;
#if GD_DENSE_LINES
    uint16_t farthest = 0;
#endif
    d->motion_us %= 1000;
    GD_EACH_MOVER(at, left, mover, d) {
        uint32_t rest_ms = GD_NEVER;
        if (!mover->active) continue;
        mover->age_ms += elapsed_ms;
        gd_spend(d, 1);
#if GD_SCROLLS
        if (GD_READ(at + GD_MOVER_SCROLLS)) rest_ms = gd_scroll(d, at, mover, mover->age_ms);
#endif
#if GD_FRAMES
        if (!GD_READ(at + GD_MOVER_SCROLLS)) rest_ms = gd_play_frames(d, at, mover);
#endif
        if (rest_ms < least_ms) least_ms = rest_ms;
#if GD_DENSE_LINES
        if (gd_distance(d, at) > farthest) farthest = gd_distance(d, at);
#endif
    }
#if GD_DENSE_LINES
    gd_drift(d, farthest);
#endif
    d->motion_due_us = least_ms * 1000;
}
