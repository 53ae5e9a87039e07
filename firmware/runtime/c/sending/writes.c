/* ---- Covering the changes with image writes, in few bytes. ---- */

#if GD_QUICK_COLUMNS
#define GD_LAST_TWO_BANDS ((gd_mask)(3ul << (GD_BANDS - 2)))

#endif
GD_HELPER void gd_read_range(uint8_t index, gd_row_range *range) {
#if GD_AVOIDS_BYTE
    gd_at at = gd_locate(GD_ROW_RANGES) + index * (unsigned)GD_ROW_RANGE_BYTES;
    range->rows = (gd_mask)gd_long(at + GD_ROW_RANGE_ROWS);
    range->starts = (gd_mask)gd_long(at + GD_ROW_RANGE_STARTS);
    range->bands = GD_READ(at + GD_ROW_RANGE_BANDS);
    range->header = GD_READ(at + GD_ROW_RANGE_HEADER);
    range->script = gd_link(at + GD_ROW_RANGE_SCRIPT);
#else
    range->rows = (gd_mask)(index < GD_BANDS ? 1u << index : ~0u);
#if GD_QUICK_COLUMNS
    if (index > GD_BANDS) range->rows = GD_LAST_TWO_BANDS;
#endif
    range->script = gd_pick(gd_locate(GD_ROW_RANGES), index);
#endif
}

GD_HELPER void gd_start_planning(gd_display *d) {
    d->x = d->right = 0;
#if GD_MOTION
    d->unsent_right = 0;
#endif
    d->band = 0;
#if GD_AVOIDS_BYTE
    d->tried = 0;
#endif
    d->stage = d->any_dirty ? GD_PLANNING_ROWS : GD_FINISHING;
#if GD_COLUMNS
    /* Whole columns pay only where several bands have changed. */
    if (d->any_dirty & (d->any_dirty - 1)) d->stage = GD_PLANNING_COLUMNS;
#if GD_QUICK_COLUMNS
#else
    d->band_cost = d->previous = 0;
    d->column_cost = 0x7000;
    for (d->band = GD_BANDS; d->band;) d->gaps[--d->band] = GD_BAND_HEADER + 1;
#endif
#endif
}

#if GD_MOTION
/* A frame sends some columns in as few short parts as it can. Gives the end of the first, which is a tile or more. */
GD_HELPER uint16_t gd_part_end(gd_display *d, uint8_t index, uint8_t bands, uint16_t left, uint16_t right) {
    uint16_t count = right - left, most = (uint16_t)(GD_FRAME_WRITE_BYTES / bands), end;
    d->unsent_right = 0;
    d->may_yield = true;
    if (!d->in_frame || count <= most) return right;
    while (count > most) count -= most;
    end = (uint16_t)(GD_TILE_BYTES / bands);
    end = (uint16_t)(left + (count > end ? count : end));
#if GD_AVOIDS_BYTE
    /* This link's planner goes on with what is still dirty. */
    (void)index;
    if (end == GD_FORBIDDEN) end++;
#else
    d->unsent_range = index;
    d->unsent_right = right;
#endif
    return end;
}
#endif

#if GD_AVOIDS_SEQUENCE
/* For a byte of the write that is under way. Bands are planned after columns, and each from left to right. */
GD_HELPER void gd_send_again(gd_display *d, uint16_t x, uint8_t band) {
    gd_mask mask = (gd_mask)(1u << band);
    d->dirty[x] |= mask;
    d->any_dirty |= mask;
    if (d->stage == GD_PLANNING_ROWS && d->x > x) d->x = x;
}

#endif
/* Starts a write of the columns from left up to right. One over whole columns is dropped if it would upset an effect. */
GD_NOINLINE void gd_write_range(gd_display *d, uint8_t index, uint16_t left, uint16_t right) {
    gd_row_range range;
    gd_mask *dirty = d->dirty + left, kept;
    uint16_t count = right - left;
    gd_read_range(index, &range);
#if GD_EFFECTS
    if (d->effects) {
        gd_box box = {(gd_coord)left, 0, (gd_coord)right, GD_HEIGHT};
        while (!(gd_mask_of(box.top, box.top + 1) & range.rows)) box.top++;
        while (!(gd_mask_of(box.bottom - 1, box.bottom) & range.rows)) box.bottom--;
        gd_spend(d, GD_PIECE_COST);
        if (!gd_effects_survive(d, &box)) {
            if (d->stage == GD_PLANNING_COLUMNS) return;
            gd_stop_effects(d);
            if (d->stage != GD_COMPARING) gd_start_planning(d);
            return;
        }
    }
#endif
#if GD_MOTION
#if GD_AVOIDS_BYTE
    right = gd_part_end(d, index, range.bands, left, right);
#else
    right = gd_part_end(d, index, index < GD_BANDS ? 1 : GD_BANDS, left, right);
#endif
    count = right - left;
#endif
    d->image_left = left;
    d->image_width = count;
    d->script = range.script;
    for (kept = (gd_mask)~range.rows; count--; dirty++) *dirty &= kept;
#if GD_WRAPS_TO_TOP
    if (!(range.rows & 1)) return;
    for (d->x = right; d->x > left;) {
        if (d->forbidden[--d->x] & GD_TOP_RESENT) d->dirty[d->x] |= (gd_mask)(1ul << (GD_HEIGHT - 1));
    }
#endif
}
