/* ---- Drawing a new screen on the hidden page, and showing it only once it is whole. ---- */

GD_HELPER bool gd_writes_hidden_page(const gd_display *d) {
    return d->written_page != d->shown_page;
}

/* Opening the module blanks both pages, and shows the first. */
GD_HELPER void gd_reset_pages(gd_display *d) {
    d->written_page = d->shown_page = 0;
    d->hidden_scene = 0;
    d->hidden_unknown = false;
}

/* The frames of an animation are updates, as a changed number is. */
GD_HELPER bool gd_is_new_screen(const gd_display *d) {
#if GD_SEQUENCES
    if (d->playing && !gd_step_byte(d, GD_STEP_IS_SCREEN)) return false;
#endif
    return d->drawing.scene && d->drawing.scene != d->shown.scene;
}

/*
 * Turns to the hidden page if the picture that begins belongs there. Nothing is compared then: all of that page's dots
 * lie in the boxes of the scene that it last held, so those are sent, and the new scene's.
 */
GD_HELPER bool gd_begin_hidden_page(gd_display *d) {
    d->stale_scene = d->shown.scene;
    if (!gd_writes_hidden_page(d)) {
        bool unfinished = d->any_dirty != 0;
        if (!gd_is_new_screen(d)) return false;
        if (d->hidden_unknown) gd_mark_all(d);
        d->written_page ^= GD_SECOND_PAGE;
        d->stale_scene = d->hidden_scene;
        d->hidden_scene = d->shown.scene;
        d->hidden_unknown = unfinished;
    }
    if (d->stale_scene == d->drawing.scene) d->stale_scene = 0;
    d->stage = GD_MARKING;
    d->entry = 0;
    return true;
}

/* Marks the next box: the stale scene's first, and then the new one's. */
GD_NOINLINE void gd_mark_next_box(gd_display *d) {
    gd_ref scene = d->stale_scene ? d->stale_scene : d->drawing.scene;
    gd_box box;
    if (!scene || d->entry == gd_word(gd_locate(scene) + GD_SCENE_COUNT)) {
        if (!d->stale_scene) gd_start_planning(d);
        d->stale_scene = 0;
        d->entry = 0;
        return;
    }
    gd_read_box(gd_locate(gd_pick(gd_locate(scene) + GD_SCENE_BYTES, d->entry++)) + GD_ENTRY_BOX, &box);
    if (box.right < GD_WIDTH) box.right += GD_MARGIN;
    if (box.bottom < GD_HEIGHT) box.bottom += GD_MARGIN;
    gd_mark(d, &box);
    gd_spend(d, 2);
}

/* For when a picture has been sent. False if it is on the glass already. */
GD_HELPER bool gd_show_written_page(gd_display *d) {
    if (!gd_writes_hidden_page(d)) return false;
    d->shown_page = d->written_page;
    d->script = GD_SHOW_PAGE;
    return true;
}
