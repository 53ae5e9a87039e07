/* ---- Menus. `menu` is an array of the record's coords, and then the top left of the present item's cell. ---- */

#define GD_CELL_X GD_MENU_COORDS
#define GD_CELL_Y (GD_MENU_COORDS + 1)

/* Halves round down, as the editor's do. */
GD_HELPER gd_coord gd_half(gd_coord slack) {
    return (slack - (slack < 0)) / 2;
}

/* Draws an item in its cell, or with no menu only gives its width. A centred one has no indent. */
GD_NOINLINE gd_coord gd_menu_item(gd_canvas *c, gd_at at, const gd_coord *menu) {
    gd_coord width = (int16_t)gd_word(at + GD_ITEM_WIDTH);
#if GD_MENU_FIELDS
    gd_text t;
    bool live = width < 0;
    if (live) {
        gd_take_text(c, &t, at + GD_ITEM_BYTES);
        t.form[GD_TEXT_PITCH] = t.font[GD_FONT_HEIGHT] + 1;
        gd_measure(c, &t);
        width = c->cursor.widest;
    }
    if (!menu || GD_STOPPED(c)) return width;
#endif
    c->x = menu[GD_CELL_X] + (menu[GD_MENU_INDENT] ? menu[GD_MENU_INDENT] : gd_half(menu[GD_MENU_WIDTH] - width));
    c->y = menu[GD_CELL_Y];
#if GD_MENU_FIELDS
    if (live) {
        c->y += gd_half(menu[GD_MENU_HEIGHT] - c->cursor.height + 1);
        gd_write_lines(c, &t);
        return width;
    }
#endif
    gd_picture(c, at + GD_ITEM_BYTES);
    return width;
}

#if GD_SCROLLS_MENUS
#if GD_SCROLLS_FIELDS
GD_NOINLINE void gd_draw_running_item(gd_canvas *c, gd_at item, const gd_coord *menu) {
    gd_text t;
    gd_take_text(c, &t, item + GD_ITEM_BYTES);
    c->x = menu[GD_CELL_X] + menu[GD_MENU_INDENT];
    c->y = menu[GD_CELL_Y] + gd_half(menu[GD_MENU_HEIGHT] - t.font[GD_FONT_HEIGHT] + 1);
    gd_write_running_line(c, &t);
}
#endif

/* Draws both copies of the chosen item, which scrolls, within the margins of its cell. Each copy takes one turn. */
GD_HELPER void gd_scroll_item(gd_canvas *c, gd_at item, gd_coord *menu, gd_at scroller, uint16_t turn) {
    const uint8_t *position = c->values + gd_word(scroller + GD_SCROLLER_POSITION);
    gd_at scroll = gd_follow(scroller + GD_SCROLLER_SCROLL);
    gd_clip cell = c->clip;
    gd_coord x = menu[GD_CELL_X], indent = menu[GD_MENU_INDENT];
    uint8_t copy;
    c->area[GD_PIECE_X] = x + indent;
    c->area[GD_PIECE_WIDTH] = (gd_coord)gd_word(scroll + GD_SCROLL_ROOM);
    if (gd_extent(position)) {
        if (!gd_sees_area(c)) return;
        gd_clip_to_seen(c);
    }
    for (copy = 0; copy < 2; copy++, menu[GD_CELL_X] = x) {
        gd_coord start = x + indent;
        if (!gd_seek_copy(&start, position, scroll, copy, c->clip.left, c->clip.right)) continue;
        menu[GD_CELL_X] = start - indent;
        if (!gd_takes_turn(c, (uint16_t)(turn + copy))) continue;
#if GD_SCROLLS_FIELDS
        if (gd_is_running_line(position)) gd_draw_running_item(c, item, menu);
        else
#endif
        gd_menu_item(c, item, menu);
    }
    c->clip = cell;
}
#endif

GD_NOINLINE void gd_select_cell(gd_canvas *c, const gd_coord *menu) {
    c->area[GD_PIECE_X] = c->x = menu[GD_CELL_X];
    c->area[GD_PIECE_Y] = c->y = menu[GD_CELL_Y];
    c->area[GD_PIECE_WIDTH] = menu[GD_MENU_WIDTH];
    c->area[GD_PIECE_HEIGHT] = menu[GD_MENU_HEIGHT];
}

GD_HELPER void gd_highlight(gd_canvas *c, gd_at at, const gd_coord *menu) {
    uint8_t style = GD_READ(at + GD_MENU_STYLE);
    c->erase = 0;
    gd_select_cell(c, menu);
    if (style & (GD_MENU_STYLE_INVERTED | GD_MENU_STYLE_OUTLINED)) gd_fill_area(c);
#if GD_MENU_OUTLINES
    /* An outline is the inverted cell with its inside inverted again. */
    if (style & GD_MENU_STYLE_OUTLINED) gd_fill(c, c->x + 1, c->y + 1, menu[GD_MENU_WIDTH] - 2, menu[GD_MENU_HEIGHT] - 2);
#endif
    gd_picture(c, gd_follow(at + GD_MENU_POINTER));
    c->erase = 0xFF;
}

#if GD_MENU_FIELDS
/* Shares the row out by its widest item. False if the poll must stop. */
GD_HELPER bool gd_refit(gd_canvas *c, gd_at items, gd_coord *menu) {
    gd_coord item, shown;
    if (!GD_RESUMED(c)) c->widest_item = 0;
    for (item = (gd_coord)c->turn; item < menu[GD_MENU_COUNT]; item++) {
        gd_coord own;
        if (!gd_takes_turn(c, (uint16_t)item)) return false;
        own = gd_menu_item(c, gd_locate(gd_pick(items, (uint16_t)item)), NULL);
        if (GD_STOPPED(c)) return false;
        gd_step(c);
        if (own > c->widest_item) c->widest_item = own;
    }
    shown = menu[GD_MENU_WIDTH] / (c->widest_item + menu[GD_MENU_INDENT] + 2);
    menu[GD_MENU_SHOWN] = shown < 1 ? 1 : shown > menu[GD_MENU_COUNT] ? menu[GD_MENU_COUNT] : shown;
    menu[GD_MENU_WIDTH] /= menu[GD_MENU_SHOWN];
    return true;
}
#endif

/* The list scrolls just far enough to show the chosen item. */
GD_HELPER void gd_draw_menu(gd_canvas *c, gd_at at) {
    gd_coord menu[GD_MENU_COORDS + 2], chosen, item;
    gd_at items = gd_read_coords(at + GD_MENU_BYTES, menu, GD_MENU_COORDS);
    int32_t value = gd_value(c->values, at + GD_MENU_SLOT);
    uint8_t style = GD_READ(at + GD_MENU_STYLE);
    gd_clip whole = c->clip;
    chosen = value < 0 ? -1 : value > menu[GD_MENU_COUNT] ? menu[GD_MENU_COUNT] : (gd_coord)value;
    menu[GD_CELL_X] = c->x;
    menu[GD_CELL_Y] = c->y;
#if GD_MENU_FIELDS
    if (style & GD_MENU_STYLE_REFITTED && !gd_refit(c, items, menu)) return;
#endif
    if (style & GD_MENU_STYLE_CENTRED) menu[GD_MENU_INDENT] = 0;
    item = chosen - menu[GD_MENU_SHOWN] + (chosen < menu[GD_MENU_COUNT]);
    for (item = item < 0 ? 0 : item; menu[GD_MENU_SHOWN]-- && menu[GD_CELL_Y] < whole.bottom && !GD_STOPPED(c); item++) {
        gd_select_cell(c, menu);
        GD_USE_EFFORT(c, GD_STEP_EFFORT / 2);
#if GD_SCROLLS_MENUS
        if (style & GD_MENU_STYLE_SCROLLS && item == chosen) {
            uint16_t turn = (uint16_t)(menu[GD_MENU_COUNT] + item);
            if (gd_sees_area(c)) {
                gd_clip_to_seen(c);
                gd_scroll_item(c, gd_locate(gd_pick(items, (uint16_t)item)), menu, items + (uint16_t)menu[GD_MENU_COUNT] * GD_LINK_BYTES, turn);
                if (gd_takes_turn(c, (uint16_t)(turn + 2u))) gd_highlight(c, at, menu);
                c->clip = whole;
            }
            /* The scrolling item takes three turns instead of one, so the later items' turns move up by two. */
            menu[GD_MENU_COUNT] += 2;
        } else
#endif
        if (gd_sees_area(c) && gd_takes_turn(c, (uint16_t)(menu[GD_MENU_COUNT] + item))) {
            gd_clip_to_seen(c);
            gd_menu_item(c, gd_locate(gd_pick(items, (uint16_t)item)), menu);
            if (item == chosen && !GD_STOPPED(c)) gd_highlight(c, at, menu);
            c->clip = whole;
        }
        if (style & GD_MENU_STYLE_IN_ROW) menu[GD_CELL_X] += menu[GD_MENU_WIDTH];
        else menu[GD_CELL_Y] += menu[GD_MENU_HEIGHT];
    }
}
