/* ---- Needle gauges and arcs. ---- */

#if GD_NEEDLES
/* The needle is drawn in straight runs. Its dots are those of `lineDots` in shared/render/dial.ts. */
GD_HELPER void gd_draw_needle(gd_canvas *c, gd_at at) {
    uint16_t level = gd_reading(c, at + GD_DIAL_SLOT, at + GD_DIAL_SCALE);
    gd_at pivot = at + GD_DIAL_BYTES, tip = pivot + (level + 1u) * (unsigned)GD_DOT_BYTES;
    gd_coord place[2], way[2], size[2], done, run = 0, error;
    uint8_t along;
    gd_draw_fixed_part(c, at + GD_DIAL_FACE);
    if (!gd_takes_turn(c, 1)) return;
    for (along = 0; along < 2; along++, pivot += 2, tip += 2) {
        place[along] = (int16_t)gd_word(pivot);
        size[along] = (int16_t)gd_word(tip) - place[along];
        way[along] = size[along] < 0 ? -1 : 1;
        size[along] *= way[along];
    }
    place[0] += c->x;
    place[1] += c->y;
    along = size[1] > size[0];
    for (done = 0, error = size[along]; done <= size[along] && !GD_STOPPED(c); done++) {
        run++;
        error += 2 * size[!along];
        if (error < 2 * size[along] && done < size[along]) continue;
        c->area[GD_PIECE_X + along] = way[along] < 0 ? place[along] - run + 1 : place[along];
        c->area[GD_PIECE_X + !along] = place[!along];
        c->area[GD_PIECE_WIDTH + along] = run;
        c->area[GD_PIECE_WIDTH + !along] = 1;
        gd_fill_area(c);
        place[along] += way[along] * run;
        place[!along] += way[!along];
        error -= 2 * size[along];
        run = 0;
    }
}
#endif

#if GD_ARCS
/* The pictures form a Fenwick tree: picture n covers the levels after n & (n - 1), up to n. So an arc takes at most eight. */
GD_HELPER void gd_draw_arc(gd_canvas *c, gd_at at) {
    uint16_t level = gd_reading(c, at + GD_DIAL_SLOT, at + GD_DIAL_SCALE);
    gd_picture(c, gd_follow(at + GD_DIAL_FACE));
    for (; level; level &= (uint16_t)(level - 1u)) gd_picture(c, gd_locate(gd_pick(at + GD_DIAL_BYTES, (uint16_t)(level - 1u))));
}
#endif
