/* ---- Planning the writes of whole columns. ---- */

/*
 * Picks the stretches that are cheaper as whole columns than along bands. It extends two plans from left to right:
 * the best that ends along bands, whose last stretch of columns is from left to right, and the best that ends in columns.
 */
GD_NOINLINE void gd_plan_columns(gd_display *d) {
    uint8_t few = 40;
    gd_spend(d, GD_PIECE_COST);
    for (; d->x < GD_WIDTH; d->x++) {
        gd_mask changed = d->dirty[d->x], parts = changed, bands = d->any_dirty;
        uint16_t distance, stay, leave, base, extended, open = 0;
        uint8_t *gap, step;
        if (!changed) continue;
        if (!few--) return;
        distance = d->x - d->previous;
        step = (uint8_t)(distance > GD_BAND_HEADER ? GD_BAND_HEADER + 1u : distance);
        base = stay = d->band_cost;
        leave = d->column_cost;
        for (gap = d->gaps; bands; gap++, parts = (gd_mask)(parts >> 1), bands = (gd_mask)(bands >> 1)) {
            uint8_t cost;
            if (!(bands & 1)) continue;
            cost = (uint8_t)(*gap + step);
            if (cost > GD_BAND_HEADER) cost = GD_BAND_HEADER + 1;
            if (parts & 1) {
                stay += cost;
                leave += GD_BAND_HEADER + 1;
                cost = 0;
            } else {
                open += (uint8_t)(GD_BAND_HEADER + 1 - cost);
            }
            *gap = cost;
        }
        d->band_cost = stay;
        /* Switching to whole columns ends the writes open along other bands. They might have gone on, so that costs half their headers. */
        if (leave + open / 2 < stay) {
            d->band_cost = leave;
            base = d->column_cost;
            d->left = d->column_start;
            d->right = d->previous + 1;
            for (gap = d->gaps; gap < d->gaps + GD_BANDS; gap++) *gap = *gap ? GD_BAND_HEADER + 1 : 0;
        }
        extended = (uint16_t)(d->column_cost + GD_BANDS * distance);
        base += GD_COLUMN_HEADER + GD_BANDS;
        d->previous = d->x;
        d->column_cost = base < extended ? base : extended;
        if (base >= extended) continue;
        d->column_start = d->x;
        if (!d->right) continue;
        gd_write_range(d, GD_BANDS, d->left, d->right);
        d->right = 0;
        d->x++;
        return;
    }
    if (d->column_cost < d->band_cost) {
        d->left = d->column_start;
        d->right = d->previous + 1;
    }
    if (d->right) gd_write_range(d, GD_BANDS, d->left, d->right);
    d->x = 0;
    d->stage = GD_PLANNING_ROWS;
}
