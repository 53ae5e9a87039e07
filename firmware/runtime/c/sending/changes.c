/* ---- Finding what has changed: the old picture and the new are drawn a tile at a time, and compared. ---- */

enum { GD_RESTING, GD_COMPARING, GD_PLANNING_COLUMNS, GD_PLANNING_ROWS, GD_FINISHING, GD_MARKING };

/* The parts of a column that some rows lie in. A part is a band, or on a link that must avoid some byte, a single row. */
GD_HELPER gd_mask gd_mask_of(gd_coord top, gd_coord bottom) {
    gd_mask mask = 0;
#if GD_AVOIDS_BYTE
    for (; top < bottom; top++) mask |= (gd_mask)(1ul << (GD_HEIGHT - 1 - top));
#else
    for (top &= ~7; top < bottom; top += 8) mask = (gd_mask)(mask | 1u << (top >> 3));
#endif
    return mask;
}

/* Notes that a box must be sent, whatever was there. */
GD_HELPER void gd_mark(gd_display *d, const gd_box *box) {
    gd_mask mask = gd_mask_of(box->top, box->bottom);
    gd_coord x;
    for (x = box->left; x < box->right; x++) d->dirty[x] |= mask;
    d->any_dirty |= mask;
}

GD_HELPER void gd_mark_all(gd_display *d) {
    size_t x;
    d->any_dirty = gd_mask_of(0, GD_HEIGHT);
    for (x = 0; x < GD_WIDTH; x++) d->dirty[x] = d->any_dirty;
}

GD_NOINLINE void gd_unmark_all(gd_display *d) {
    gd_zero(d->dirty, sizeof d->dirty);
    d->any_dirty = 0;
}

GD_HELPER void gd_compare_box(gd_display *d, gd_coord left, gd_coord top, gd_coord right, gd_coord bottom) {
    d->x = d->left = (uint16_t)(left < 0 ? 0 : left);
    d->right = (uint16_t)(right > GD_WIDTH ? GD_WIDTH : right);
#if GD_AVOIDS_BYTE
    (void)top;
    (void)bottom;
    d->band = 0;
    d->band_end = 1;
#else
    d->band = (uint8_t)(top >> 3);
    d->band_end = (uint8_t)(bottom > GD_HEIGHT ? GD_BANDS : (bottom + 7) >> 3);
#endif
}

/* Within one scene, only the elements whose fields have changed need comparing. */
GD_HELPER void gd_start_comparing(gd_display *d) {
    bool whole = d->resend_lit || d->shown.scene != d->drawing.scene;
#if GD_SHIFTS
    whole |= d->shown.orbit != d->drawing.orbit;
#endif
#if GD_TRANSITIONS
    whole |= d->entering != 0;
#endif
#if GD_AVOIDS_BYTE
    /* Comparing also finds the rows that would make the forbidden byte, so marked columns need it too. */
    whole |= d->any_dirty != 0;
    for (d->x = 0; d->x < GD_WIDTH; d->x++) d->forbidden[d->x] = (gd_mask)-1;
#endif
    d->stage = GD_COMPARING;
    d->entry = whole || !d->drawing.scene ? 0xFFFF : 0;
    gd_compare_box(d, 0, 0, GD_WIDTH, GD_HEIGHT);
    if (!whole) d->band = d->band_end;
}

#if GD_GUARDS
/* Follows a link to conditions, and says in how many of the old picture and the new they hold: 0, 1 or 2. */
GD_NOINLINE uint8_t gd_showings(gd_display *d, gd_at link) {
    gd_spend(d, 1);
    return (uint8_t)(gd_holds(d->shown.values, link) + gd_holds(d->drawing.values, link));
}
#endif

#if GD_LIVE_ELEMENTS
/* Looks at the next few elements, and says whether there were any. */
GD_NOINLINE bool gd_find_change(gd_display *d) {
    gd_at scene = gd_locate(d->drawing.scene);
    uint8_t few = 16;
    if (d->entry == 0xFFFF) return false;
    gd_spend(d, 2);
#if GD_DENSE_LINES
    if (d->weighing) gd_weigh_line(d);
#endif
    while (few--) {
        gd_at entry;
        gd_box box;
        if (d->entry >= gd_word(scene + GD_SCENE_COUNT)) return false;
        entry = gd_locate(gd_pick(scene + GD_SCENE_BYTES, d->entry++));
#if GD_GUARDS
        if (d->budget < 2) few = 0;
        /* Skip what a guard hides in either picture. If its condition has changed, a separate entry has the whole area compared. */
        if (GD_READ(entry + GD_ENTRY_MODE) & GD_MODE_GUARD) {
            gd_at guard = gd_follow(entry + GD_ENTRY_CONTENT);
            if (gd_showings(d, guard + GD_GUARD_CONDITIONS) < 2) d->entry = (uint16_t)(d->entry + gd_word(guard + GD_GUARD_COUNT));
        }
#endif
        if (!(GD_READ(entry + GD_ENTRY_MODE) & GD_MODE_LIVE)) continue;
        if (GD_VALUE_BYTES > 64 && d->budget < 2) few = 0;
        if (!gd_differs(d, gd_follow(entry + GD_ENTRY_CONTENT) + GD_LIVE_SPANS)) continue;
#if GD_GUARDS
        if (!gd_showings(d, gd_follow(entry + GD_ENTRY_CONTENT) + GD_LIVE_CONDITIONS)) continue;
#endif
        gd_read_box(entry + GD_ENTRY_BOX, &box);
#if GD_REDRAWS
        if (d->redraws) gd_mark(d, &box);
#endif
        gd_compare_box(d, box.left - GD_MARGIN, box.top, box.right + GD_MARGIN, box.bottom + GD_MARGIN);
#if GD_DENSE_LINES
        gd_skip_if_dense(d, (uint16_t)(d->entry - 1u));
#endif
        break;
    }
    return true;
}
#endif

#if GD_AVOIDS_BYTE
GD_HELPER void gd_note_differences(gd_display *d, uint8_t width) {
    const uint8_t *before = d->out, *now = d->tile;
    uint16_t x;
    for (x = d->x; width--; x++) {
        gd_mask dots = 0, changed = 0, forbidden = 0, top;
        uint8_t band;
        for (band = 0; band < GD_BANDS; band++, now++) {
            dots = (gd_mask)(dots << 8 | *now);
            changed = (gd_mask)(changed << 8 | (*now ^ *before++) | (*now & d->resend_lit));
        }
#if GD_WRAPS_TO_TOP
        if (dots >> (GD_HEIGHT - 1)) forbidden = (uint8_t)(dots << 1 | 1) == GD_FORBIDDEN ? GD_TOP_RESENT : GD_TOP_CARRIED;
#endif
        /* The rows from which 8 dots make the byte that the link cannot carry. */
        for (top = 0x80; dots >= GD_FORBIDDEN && top; top = (gd_mask)(top << 1), dots >>= 1) {
            if ((uint8_t)dots == GD_FORBIDDEN) forbidden |= top;
        }
        d->forbidden[x] = forbidden;
        d->dirty[x] |= changed;
        d->any_dirty |= changed;
    }
}
#else
GD_NOINLINE void gd_note_differences(gd_display *d, uint8_t width) {
    const uint8_t *before = d->out, *now = d->tile;
    gd_mask *dirty = d->dirty + d->x, band = (gd_mask)(1u << d->band), found = 0;
    uint8_t resend_lit = d->resend_lit;
    do {
        uint8_t dots = *now++;
        if (dots != *before++ || dots & resend_lit) *dirty = (gd_mask)(*dirty | (found = band));
        dirty++;
    } while (--width);
    d->any_dirty |= found;
}
#endif

/* Draws one tile: the old one, which waits in the idle output buffer, or the new one. */
GD_NOINLINE void gd_compare_tile(gd_display *d) {
#if GD_AVOIDS_BYTE
    const uint8_t bands = GD_BANDS;
#else
    const uint8_t bands = 1;
#endif
    uint16_t left = (uint16_t)(d->right - d->x);
    uint8_t width = (uint8_t)(left < (unsigned)GD_TILE_BYTES / bands ? left : (unsigned)GD_TILE_BYTES / bands);
    bool before = !d->half;
#if GD_AVOIDS_BYTE
    /* Searching a tile for the forbidden byte is slow, so it gets a turn of its own after the drawing. */
    if (!d->both_drawn)
#endif
    if (!gd_draw_tile(d, before ? d->out : d->tile, (gd_coord)d->x, (uint8_t)(8 * d->band), width, bands, before)) return;
#if GD_AVOIDS_BYTE
    d->both_drawn = !before && !d->both_drawn;
    if (d->both_drawn) return;
#endif
    d->half = before;
    if (before) return;
    gd_note_differences(d, width);
    gd_spend(d, GD_PIECE_COST);
    d->x = (uint16_t)(d->x + width);
    if (d->x == d->right) {
        d->x = d->left;
        d->band++;
    }
}

/* False once all is compared. */
GD_HELPER bool gd_compare(gd_display *d) {
#if GD_LIVE_ELEMENTS
    if (d->band >= d->band_end) return gd_find_change(d);
#else
    if (d->band >= d->band_end) return false;
#endif
    gd_compare_tile(d);
    return true;
}
