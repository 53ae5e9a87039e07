/* ---- Slides and wipes between a sequence's steps. ---- */

GD_HELPER uint16_t gd_travel(const gd_display *d) {
    return d->entering & GD_ENTER_UPRIGHT ? GD_HEIGHT : GD_WIDTH;
}

/* Moves a transition on to the last of its frames that is due. */
GD_HELPER void gd_move_on(gd_display *d) {
    uint32_t length_ms = gd_step_ms(d, GD_STEP_TRANSITION_MS);
    d->moved_before = d->moved;
    d->moved = gd_travel(d);
    if (d->step_ms < length_ms) d->moved = gd_share(d->step_ms - d->step_ms % gd_word(gd_locate(d->step) + GD_STEP_FRAME_MS), length_ms, d->moved);
    gd_start_comparing(d);
    if (d->moved == d->moved_before) d->band = d->band_end;
}
