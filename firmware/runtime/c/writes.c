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
GD_APART void gd_write_range(gd_display *d, uint8_t index, uint16_t left, uint16_t right) {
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
        if (!gd_effects_bear(d, &box)) {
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

#if GD_COLUMNS
#if GD_QUICK_COLUMNS
#include "quick-columns.c"
#else
/*
 * Picks the stretches that are cheaper as whole columns than along bands. It follows two covers from left to right:
 * the best that ends along bands, whose last stretch of columns is from left to right, and the best that ends in columns.
 */
GD_APART void gd_plan_columns(gd_display *d) {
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
#endif
#endif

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
GD_APART void gd_plan_rows(gd_display *d) {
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
GD_APART void gd_plan_rows(gd_display *d) {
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
