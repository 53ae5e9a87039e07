/* ---- Picture fields. Their dots lie among the values as firmware gives them: in rows of whole bytes, bit 7 on the left. ---- */

GD_NOINLINE void gd_set_picture(gd_display *d, gd_ref field, const uint8_t *dots) {
    gd_at at = gd_locate(field);
    uint8_t *held = d->values + gd_word(at + GD_DOTS_OFFSET);
    size_t length = (gd_word(at + GD_DOTS_WIDTH) + 7u) / 8u * GD_READ(at + GD_DOTS_HEIGHT);
    if (dots) gd_copy(held, dots, length);
    else gd_zero(held, length);
    d->changed = true;
}

GD_HELPER void gd_draw_field_picture(gd_canvas *c, gd_at at) {
    gd_at field = at + GD_FIELD_PICTURE_DOTS;
    uint8_t scale = GD_READ(at + GD_FIELD_PICTURE_SCALE), x;
    uint16_t width = gd_word(field + GD_DOTS_WIDTH), stride = (uint16_t)((width + 7u) / 8u), above;
    const uint8_t *row;
    c->area[GD_PIECE_X] = c->x;
    c->area[GD_PIECE_Y] = c->y;
    c->area[GD_PIECE_WIDTH] = (gd_coord)(width * scale);
    c->area[GD_PIECE_HEIGHT] = GD_READ(field + GD_DOTS_HEIGHT) * scale;
    if (!gd_sees_area(c)) return;
    above = (uint16_t)(c->seen.top - c->y);
    row = c->values + gd_word(field + GD_DOTS_OFFSET) + above / scale * stride;
    above %= scale;
    for (x = c->seen.left; x < c->seen.right && !GD_STOPPED(c); x++) {
        uint16_t column = (uint16_t)(x - c->x);
        const uint8_t *source;
        uint8_t y = c->seen.top, repeats = (uint8_t)above, bit, lit = 0, dot = (uint8_t)(0x80 >> (y & 7));
        uint8_t *dots = c->dots + (uint8_t)(x * c->bands) + (y >> 3);
        if (!gd_takes_turn(c, x)) continue;
        if (scale > 1) column /= scale;
        source = row + (column >> 3);
        bit = (uint8_t)(0x80 >> (column & 7));
        while (y++ < c->seen.bottom) {
            if (*source & bit) lit |= dot;
            if (++repeats == scale && y < c->seen.bottom) source += stride, repeats = 0;
            if ((dot = (uint8_t)(dot >> 1)) != 0 && y < c->seen.bottom) continue;
            *dots = (uint8_t)((*dots & ~(lit & c->erase)) ^ (lit & c->flip));
            dots++, lit = 0, dot = 0x80;
        }
        GD_USE_EFFORT(c, c->seen.bottom - c->seen.top);
        gd_step(c);
    }
}
