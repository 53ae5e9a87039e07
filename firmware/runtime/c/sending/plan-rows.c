/* ---- Planning the writes along rows, for the changes that whole columns have left. ---- */

#if GD_AVOIDS_BYTE
/* The fewest bytes that hold some rows of a column. */
GD_HELPER uint8_t gd_bytes_for(gd_mask rows) {
    uint8_t count = 0;
    for (; rows; count++) rows &= (gd_mask)(0u - ((rows & (0u - rows)) << 8));
    return count;
}

/*
 * Measures the write of one range of rows from the first changed column, and keeps it if it saves the most bytes for its own.
 * False until it has come to the write's end.
 */
GD_HELPER bool gd_try_range(gd_display *d) {
    gd_row_range range;
    uint16_t x = d->left + d->tried, cost, reach;
    uint8_t few = 48 / sizeof(gd_mask);
    gd_read_range(d->band, &range);
    gd_spend(d, 1);
    if (!d->tried) {
        if (!(d->dirty[d->x] & range.rows)) return true;
#if GD_WRAPS_TO_TOP
        /* Where the last row wraps to the top, it goes first, or the top one would be sent twice. */
        if (d->dirty[d->x] & ~range.rows & d->forbidden[d->x] & GD_TOP_RESENT) return true;
#endif
        d->tried_end = d->x;
        d->gain = d->mended = 0;
    }
    reach = range.header / range.bands + 1u;
    for (; x < GD_WIDTH && x <= d->tried_end + reach && !(d->forbidden[x] & range.starts); x++) {
        gd_mask changed = d->dirty[x];
        if (!few--) {
            d->tried = x - d->left;
            gd_spend(d, 1);
            return false;
        }
        /* The gain is 8 for each byte that the column no longer needs, and 1 for putting any of its dots right. */
        if (changed & range.rows) d->gain += (uint8_t)(8 * (gd_bytes_for(changed) - gd_bytes_for(changed & (gd_mask)~range.rows)) + 1);
        if (d->gain == d->mended || x == GD_FORBIDDEN) continue;
        d->mended = d->gain;
        d->tried_end = x + 1;
    }
    d->tried = 0;
    cost = (uint16_t)(range.header + (d->tried_end - d->left) * range.bands);
    if ((uint32_t)d->mended * d->best_cost > (uint32_t)d->best_gain * cost) {
        d->best_gain = d->mended;
        d->best_cost = cost;
        d->best_range = d->band;
        d->right = d->tried_end;
    }
    return true;
}

/* For a link that cannot carry one value, as an image byte or as an edge. Ranges of 7 rows never make that byte. */
GD_NOINLINE void gd_plan_rows(gd_display *d) {
    if (!d->band && !d->tried) {
        while (d->x < GD_WIDTH && !d->dirty[d->x]) d->x++;
        if (d->x == GD_WIDTH) {
            d->stage = GD_FINISHING;
            return;
        }
        d->left = (uint16_t)(d->x - (d->x == GD_FORBIDDEN));
        d->best_gain = 0;
        d->best_cost = 1;
    }
    if (d->band < GD_RANGE_COUNT) {
        if (gd_try_range(d)) d->band++;
        return;
    }
    d->band = 0;
    gd_spend(d, 2);
    gd_write_range(d, d->best_range, d->left, d->right);
}
#else
/* Along each band, a write runs on over any gap that costs less than a new header. */
GD_NOINLINE void gd_plan_rows(gd_display *d) {
    gd_mask band = (gd_mask)(1u << d->band);
    const gd_mask *next = d->dirty + d->x, *edge = d->dirty + GD_WIDTH, *first, *end;
    uint8_t gap;
    if (!(d->any_dirty & band)) next = edge;
    else gd_spend(d, 2);
    while (next < edge && !(*next & band)) next++;
    if (next == edge) {
        d->x = 0;
        if (++d->band == GD_BANDS) d->stage = GD_FINISHING;
        return;
    }
    for (end = first = next, gap = 0; next < edge && gap <= GD_BAND_HEADER; gap++) {
        if (*next++ & band) {
            end = next;
            gap = 0xFF;
        }
    }
    d->x = (uint16_t)(end - d->dirty);
    gd_write_range(d, d->band, (uint16_t)(first - d->dirty), d->x);
}
#endif
