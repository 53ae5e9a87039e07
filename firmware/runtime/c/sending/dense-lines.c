/*
 * ---- Skipping the comparison of a dense line: one that scrolls, and changes in nearly every column. ----
 *
 * Comparing draws a line twice more than sending it does, only to find that nearly all of it has changed. So once a frame
 * has found a line dense, the next few send it whole. That always gives the right dots, and `GD_MOST_DRIFT` bounds the
 * waste: while the line has moved no farther, what was found inside those margins is still in its box.
 */

enum { GD_MOST_DRIFT = 4, GD_WEIGHED_ENTRIES = 16 };

/* Notes how far a frame moves its fastest mover. */
GD_HELPER void gd_drift(gd_display *d, uint16_t dots) {
    d->drift = (uint8_t)(d->drift + dots);
    if (dots > GD_MOST_DRIFT || d->drift > GD_MOST_DRIFT) d->dense = d->drift = 0;
}

/* After a line has been compared: it is dense if sending it whole costs at most 5/4 of the least that its middle needs. */
GD_HELPER void gd_weigh_line(gd_display *d) {
    const gd_mask *dirty = d->dirty + d->left + GD_MOST_DRIFT, band = (gd_mask)(1u << (d->band_end - 1));
    uint16_t width = d->right - d->left, least = 0, whole = width, left = (uint16_t)(width - 2u * GD_MOST_DRIFT);
    uint8_t gap = GD_BAND_HEADER;
    for (; left; left--) {
        if (*dirty++ & band) {
            least = (uint16_t)(least + gap + 1u);
            gap = 0;
        } else if (gap < GD_BAND_HEADER) {
            gap++;
        }
    }
    for (left = 0; left < width; left += GD_FRAME_WRITE_BYTES) whole += GD_BAND_HEADER;
    if (4 * whole <= 5 * least) d->dense |= d->weighing;
    d->weighing = 0;
}

/* Called before an entry's box is compared. A line known to be dense is marked whole instead; any other is weighed afterwards. */
GD_HELPER void gd_skip_if_dense(gd_display *d, uint16_t entry) {
    gd_mask band = (gd_mask)(1u << d->band), *dirty = d->dirty + d->left, *end = d->dirty + d->right;
    uint16_t bit = (uint16_t)(entry < GD_WEIGHED_ENTRIES ? 1u << entry : 0);
    if (!d->in_frame) d->dense = 0;
    if (!d->in_frame || d->band + 1 != d->band_end || end - dirty <= 2 * GD_MOST_DRIFT) return;
    if (!(d->dense & bit)) {
        d->weighing = bit;
        return;
    }
    while (dirty < end) *dirty++ |= band;
    d->any_dirty |= band;
    d->band++;
}
