/* ---- Putting dots on a tile, eight at a time. There is no frame buffer. ---- */

enum { GD_STORED, GD_STRETCHED, GD_SOLID };

/* Narrows a box to another, and says whether anything is left. */
GD_APART bool gd_narrow(gd_box *box, const gd_box *other) {
    if (box->left < other->left) box->left = other->left;
    if (box->top < other->top) box->top = other->top;
    if (box->right > other->right) box->right = other->right;
    if (box->bottom > other->bottom) box->bottom = other->bottom;
    return box->left < box->right && box->top < box->bottom;
}

GD_HELPER void gd_pen(gd_canvas *c, uint8_t erase, uint8_t flip) {
    c->erase = erase;
    c->flip = flip;
}

GD_APART void gd_mix_even(const gd_canvas *c, uint8_t *dots, uint8_t count, uint8_t rows) {
    uint8_t keep = (uint8_t)~(rows & c->erase), flip = rows & c->flip, bands = c->bands;
    for (; count--; dots += bands) *dots = (*dots & keep) ^ flip;
}

/* A product's two halves are a byte rotated, which on an AVR is quicker than shifts. */
GD_APART void gd_mix_stored(const gd_canvas *c, uint8_t *dots, uint8_t count, gd_at at, uint8_t factor, uint8_t rows) {
    uint8_t erase = rows & c->erase, flip = rows & c->flip, bands = c->bands;
    for (; count--; dots += bands, at++) {
        uint16_t product = (uint16_t)(GD_READ(at) * factor);
        uint8_t lit = (uint8_t)(product | product >> 8);
        *dots = (uint8_t)((*dots & ~(lit & erase)) ^ (lit & flip));
    }
}

/* Draws a box of dots that are stored band by band, or one stored column stretched across it, or all lit. */
GD_APART void gd_blit(gd_canvas *c, const gd_box *box, gd_at at, uint8_t kind) {
    gd_box seen = *box;
    uint8_t *dots, count, top, bottom, row;
    uint16_t stride = 1;
    GD_TIRE(c, GD_STEP_EFFORT);
    if (!gd_narrow(&seen, &c->clip)) return;
#if GD_SLICES
    if (c->skip) {
        c->skip--;
        return;
    }
    if (GD_STOPS(c)) return;
    c->slice.blits++;
#endif
    count = (uint8_t)(seen.right - seen.left);
    top = (uint8_t)(seen.top - c->top);
    bottom = (uint8_t)(seen.bottom - c->top);
    dots = c->dots + (uint8_t)(seen.left - c->left) * c->bands + (top >> 3);
    if (kind == GD_STORED) {
        stride = (uint16_t)(box->right - box->left);
        at += (uint16_t)(seen.left - box->left);
    }
    for (row = top & 0xF8; row < bottom; row += 8, dots++) {
        uint8_t rows = row < top ? 0xFF >> (top & 7) : 0xFF, half, factor, part;
        uint16_t below;
        if (bottom - row < 8) rows &= (uint8_t)~(0xFF >> (bottom & 7));
        if (kind == GD_SOLID) {
            gd_mix_even(c, dots, count, rows);
            GD_TIRE(c, count / 2 + 5);
            continue;
        }
        /* The tile's band takes the end of one stored band and the start of the next. */
        below = (uint16_t)(c->top + row - box->top + 8);
        factor = (uint8_t)(1 << (below & 7));
        part = (uint8_t)-factor;
        for (half = 0; half < 2; half++, part = (uint8_t)~part) {
            gd_at source;
            if (!(rows & part)) continue;
            source = at + (uint16_t)((below >> 3) + half - 1) * stride;
            GD_TIRE(c, count + 7);
            if (kind == GD_STORED) {
                gd_mix_stored(c, dots, count, source, factor, rows & part);
            } else {
                uint16_t product = (uint16_t)(GD_READ(source) * factor);
                gd_mix_even(c, dots, count, (uint8_t)(product | product >> 8) & rows & part);
            }
        }
    }
    GD_STEP(c, GD_BLIT_EFFORT - GD_STEP_EFFORT);
}

GD_APART void gd_fill(gd_canvas *c, gd_coord x, gd_coord y, gd_coord width, gd_coord height) {
    gd_box box;
    box.left = x;
    box.top = y;
    box.right = x + width;
    box.bottom = y + height;
    gd_blit(c, &box, 0, GD_SOLID);
}

/* A picture is pieces, from left to right, that do not overlap. */
GD_APART void gd_picture(gd_canvas *c, gd_at at, gd_coord x, gd_coord y) {
    gd_coord width;
    while (!GD_STOPPED(c) && (width = gd_read_coord(&at)) != 0) {
        gd_box box;
        gd_coord height;
        bool stretched = width < 0;
        GD_TIRE(c, GD_STEP_EFFORT);
        box.left = x + gd_read_coord(&at);
        if (box.left >= c->clip.right) return;
        box.right = box.left + (stretched ? -width : width);
        box.top = y + gd_read_coord(&at);
        height = gd_read_coord(&at);
        box.bottom = box.top + height;
        if (box.right > c->clip.left && box.bottom > c->clip.top && box.top < c->clip.bottom) {
            gd_blit(c, &box, at, stretched ? GD_STRETCHED : GD_STORED);
        }
        at += (uint16_t)((height + 7) >> 3) * (uint16_t)(stretched ? 1 : width);
    }
}
