/*
 * ---- Frames: pictures in which only movers have moved. ----
 *
 * A frame goes out in short writes, and gives way to any change between two of them. What is left of it is deferred until
 * that change has been sent, and then gets at least one write, so that neither can starve the other.
 */

/* How long until a frame is due. None is while something else decides the picture. */
GD_NOINLINE uint32_t gd_until_frame_us(const gd_display *d) {
#if GD_TRANSITIONS
    if (d->entering) return GD_NEVER;
#endif
#if GD_RECORDINGS
    if (d->recorded) return GD_NEVER;
#endif
    if (!d->drawing.scene || d->reopen) return GD_NEVER;
    return d->motion_due_us > d->motion_us ? d->motion_due_us - d->motion_us : 0;
}

GD_NOINLINE void gd_begin_frame(gd_display *d, bool moves) {
    gd_copy(&d->shown, &d->drawing, sizeof d->shown);
    if (GD_VALUE_BYTES > 128) gd_spend(d, (uint8_t)(GD_VALUE_BYTES < 32000 ? GD_VALUE_BYTES / 128 : 255));
    if (moves) gd_move_movers(d);
    d->in_frame = true;
    d->may_yield = moves && !d->changed;
    d->frame_wanted = d->frame_owed = false;
    gd_start_comparing(d);
#if GD_EFFECTS
    if (d->effects && (d->effects != gd_wanted_effects(d) || !gd_effects_survive(d, NULL))) gd_stop_effects(d);
#endif
}

/* At rest: begins a frame if it is a frame's turn. One that is wanted waits for a change to be sent. */
GD_HELPER bool gd_takes_frame(gd_display *d) {
    bool turn = d->changed ? d->frame_owed && gd_wanted_scene(d) == d->drawing.scene : d->frame_wanted;
    d->frame_owed = d->in_frame = false;
    d->frame_wanted &= d->changed;
    if (turn && !gd_until_frame_us(d)) gd_begin_frame(d, true);
    return d->in_frame || !d->changed;
}

/* Between two writes. What is deferred is kept for 8 columns at a time, to spare RAM. */
GD_HELPER bool gd_gives_way(gd_display *d) {
    uint16_t x;
    if (!(d->in_frame && d->may_yield && d->changed)) return false;
    for (x = 0; x < GD_WIDTH; x++) d->deferred[x >> 3] |= d->dirty[x];
    d->has_deferred = true;
    gd_unmark_all(d);
    gd_spend(d, 1);
    return true;
}

/* Once a picture has been sent: goes on with the frame that gave way to it. */
GD_HELPER void gd_resume_frame(gd_display *d) {
    uint16_t x;
    d->frame_owed = !d->in_frame && !gd_until_frame_us(d);
    d->in_frame = false;
    if (!d->has_deferred) return;
    for (x = 0; x < GD_WIDTH; x++) d->any_dirty |= d->dirty[x] = d->deferred[x >> 3];
    gd_zero(d->deferred, sizeof d->deferred);
    d->has_deferred = false;
    gd_spend(d, 1);
    if (d->any_dirty) gd_begin_frame(d, false);
}
