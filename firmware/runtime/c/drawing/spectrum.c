/* ---- A spectrum's bars, each with its peak mark. ---- */

GD_HELPER void gd_draw_spectrum(gd_canvas *c, gd_at at) {
    const uint8_t *levels = c->values + gd_word(at + GD_SPECTRUM_LEVELS);
    uint8_t count = GD_READ(at + GD_SPECTRUM_COUNT), band;
    gd_coord form[GD_SPECTRUM_COORDS];
    gd_read_coords(at + GD_SPECTRUM_BYTES, form, GD_SPECTRUM_COORDS);
    c->y += form[GD_SPECTRUM_HEIGHT];
    for (band = 0; band < count && c->x < c->clip.right && !GD_STOPPED(c); band++, c->x += form[GD_SPECTRUM_PITCH]) {
        gd_coord top = c->y - levels[band];
        GD_USE_EFFORT(c, GD_SKIP_EFFORT);
        if (c->x + form[GD_SPECTRUM_WIDTH] <= c->clip.left || !gd_takes_turn(c, band)) continue;
        if (top < c->clip.bottom) gd_fill(c, c->x, top, form[GD_SPECTRUM_WIDTH], levels[band]);
#if GD_PEAKS
        if (!form[GD_SPECTRUM_PEAK_RISE]) continue;
        top = c->y - levels[count + band] - form[GD_SPECTRUM_PEAK_RISE];
        if (top >= c->clip.top && top < c->clip.bottom) gd_fill(c, c->x, top, form[GD_SPECTRUM_WIDTH], 1);
#endif
    }
}
