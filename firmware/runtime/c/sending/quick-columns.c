/* ---- On a fast link with short headers, finding the fewest bytes would take longer than sending a few more. ---- */

/* A write of whole columns draws narrow tiles, so it sets each text many times over. */
#define GD_WIDEST_COLUMNS 32
#define GD_ALL_BANDS ((gd_mask)((1ul << GD_BANDS) - 1))

GD_NOINLINE uint8_t gd_bands_in(gd_mask mask) {
    uint8_t count = 0;
    for (; mask; mask &= (gd_mask)(mask - 1)) count++;
    return count;
}

/* Judges the next run of changed columns. If it is narrow and tall, it goes as whole columns; if wide, its last two bands may go as one. */
GD_NOINLINE void gd_plan_columns(gd_display *d) {
    const gd_mask *next = d->dirty + d->x, *edge = d->dirty + GD_WIDTH, *end;
    gd_mask in_any = 0, in_all = GD_ALL_BANDS;
    uint16_t left;
    uint8_t gap = 0;
    gd_spend(d, 2);
    while (next < edge && !*next) next++;
    if (next == edge) {
        d->x = 0;
        d->stage = GD_PLANNING_ROWS;
        return;
    }
    left = (uint16_t)(next - d->dirty);
    /* As along a band, a run goes on over any gap that costs less than a new header. */
    for (end = next; next < edge && gap <= GD_BAND_HEADER; gap++) {
        gd_mask changed = *next++;
        if (!changed) continue;
        in_any |= changed;
        in_all &= changed;
        end = next;
        gap = 0xFF;
    }
    d->x = (uint16_t)(end - d->dirty);
    /* The most bytes that whole columns can waste, against the headers that they save. */
    if (d->x - left <= GD_WIDEST_COLUMNS &&
        (uint8_t)(d->x - left) * (GD_BANDS - gd_bands_in(in_all)) < GD_BAND_HEADER * (gd_bands_in(in_any) - 1)) {
        gd_write_range(d, GD_BANDS, left, d->x);
    } else if (d->x - left > GD_WIDEST_COLUMNS && (in_all & GD_LAST_TWO_BANDS) == GD_LAST_TWO_BANDS) {
        gd_write_range(d, GD_BANDS + 1, left, d->x);
    }
}
