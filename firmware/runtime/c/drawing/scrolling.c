/* ---- Drawing what scrolls. It is drawn twice, a gap apart, so that its start can follow its end. ---- */

GD_HELPER uint16_t gd_position_word(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] | (unsigned)bytes[1] << 8);
}

/* How long a scroller's text is; 0 while it rests. */
GD_HELPER gd_coord gd_extent(const uint8_t *position) {
    return (gd_coord)(gd_position_word(position + GD_POSITION_EXTENT) % GD_POSITION_ONE_LINE);
}

/* Moves an origin to the first or the second copy, and says whether that can reach between two edges. */
GD_NOINLINE bool gd_seek_copy(gd_coord *origin, const uint8_t *position, gd_at scroll, uint8_t copy, uint8_t start, uint8_t end) {
    gd_coord gap = (gd_coord)gd_word(scroll + GD_SCROLL_GAP), pitch = gd_extent(position) + gap;
    if (pitch == gap) return !copy;
    *origin += (int16_t)gd_position_word(position + GD_POSITION_AT) + (copy ? pitch : 0);
    return *origin - gap < end && *origin + pitch > start;
}

#if GD_SCROLLS_FIELDS
#include "running-line.c"

#endif
GD_HELPER void gd_draw_scroller(gd_canvas *c, gd_at at) {
    const uint8_t *position = c->values + gd_word(at + GD_SCROLLER_POSITION);
    gd_at scroll = gd_follow(at + GD_SCROLLER_SCROLL), item = gd_follow(scroll + GD_SCROLL_BYTES + GD_SCROLLED_ITEM);
    bool upright = GD_READ(scroll + GD_SCROLL_STYLE) & GD_SCROLL_STYLE_UPRIGHT;
    gd_coord x = c->x, y = c->y, *along = upright ? &c->y : &c->x;
    uint8_t copy;
    for (copy = 0; copy < 2; copy++, c->x = x, c->y = y) {
        if (!gd_seek_copy(along, position, scroll, copy, upright ? c->clip.top : c->clip.left, upright ? c->clip.bottom : c->clip.right)) continue;
        if (!gd_takes_turn(c, copy)) continue;
#if GD_SCROLLS_FIELDS
        if ((int16_t)gd_word(item + GD_ITEM_WIDTH) < 0) {
            gd_text t;
            gd_coord extent = gd_extent(position);
            if (gd_is_running_line(position)) {
                gd_set_running_line(c, &t, item + GD_ITEM_BYTES);
                continue;
            }
            if (extent) *along -= gd_aligned((gd_coord)gd_word(scroll + GD_SCROLL_ROOM) - extent, GD_READ(scroll + GD_SCROLL_ALIGN));
            gd_set_text_in_box(c, &t, item + GD_ITEM_BYTES);
            continue;
        }
#endif
        gd_picture(c, item + GD_ITEM_BYTES);
    }
}
