/*
 * ---- Lists, whose rows stay with the firmware. ----
 *
 * The rows that are in view are copied to a window among the values, where they are drawn as text fields are.
 */

/* A cursor goes no further than its list's last row. */
static int32_t gd_most(const gd_display *d, gd_ref field) {
    int32_t least = (int32_t)gd_long(gd_locate(field) + GD_FIELD_LEAST), most = (int32_t)gd_long(gd_locate(field) + GD_FIELD_MOST);
    gd_at list;
    uint16_t count;
    GD_EACH(list, count, gd_locate(GD_ALL_LISTS), GD_LIST_BYTES) {
        int32_t last = gd_get_number(d, gd_link(list + GD_LIST_LENGTH)) - 1;
        if (gd_link(list + GD_LIST_CURSOR) == field && last < most) most = last < least ? least : last;
    }
    return most;
}

GD_NOINLINE void gd_set_list(gd_display *d, gd_ref field, unsigned length, gd_row_source row) {
    gd_at list = gd_locate(GD_ALL_LISTS) + 2;
    gd_ref cursor;
    uint8_t index = 0;
    for (; gd_link(list + GD_LIST_LENGTH) != field; list += GD_LIST_BYTES) index++;
    d->rows[index] = row;
    gd_set_number(d, field, !row ? 0 : length > 0x7FFFu ? 0x7FFF : (int32_t)length);
    cursor = gd_link(list + GD_LIST_CURSOR);
    if (cursor && (uint32_t)gd_get_number(d, cursor) > (uint32_t)gd_most(d, cursor)) gd_set_number(d, cursor, gd_get_number(d, cursor));
    GD_EACH(list, length, gd_locate(GD_WINDOWS), GD_WINDOW_BYTES) {
        if (GD_READ(list + GD_WINDOW_LIST) == index) d->fetched[length] = 0;
    }
}

/* Until the firmware has set a list, its rows are the design's samples. */
GD_HELPER void gd_copy_row(gd_display *d, gd_at list, gd_row_source rows, uint16_t row, gd_ref string) {
    bool exists = row < gd_get_number(d, gd_link(list + GD_LIST_LENGTH));
    gd_set_text(d, string, exists && rows ? rows(row) : NULL);
    if (exists && !rows) {
        gd_at sample = gd_locate(gd_pick(gd_follow(list + GD_LIST_SAMPLES), row));
        gd_read_bytes(sample, d->values + gd_word(gd_locate(string) + GD_STRING_OFFSET), (uint16_t)(1u + GD_READ(sample) * (unsigned)GD_HELD_BYTES));
    }
}

/* Scrolls each window just far enough for its list's cursor, and copies one row that is missing. False if none is. */
GD_NOINLINE bool gd_fetch_row(gd_display *d) {
    gd_at window;
    uint16_t left;
    GD_EACH(window, left, gd_locate(GD_WINDOWS), GD_WINDOW_BYTES) {
        uint8_t index = GD_READ(window + GD_WINDOW_LIST), room = GD_READ(window + GD_WINDOW_ROOM);
        uint8_t *head = d->values + gd_word(window + GD_WINDOW_OFFSET), *fetched = d->fetched + left;
        gd_at list = gd_locate(GD_ALL_LISTS) + 2 + index * (unsigned)GD_LIST_BYTES;
        gd_ref cursor = gd_link(list + GD_LIST_CURSOR);
        uint16_t length = (uint16_t)gd_get_number(d, gd_link(list + GD_LIST_LENGTH)), first = 0;
        head[GD_WINDOW_HEAD_CHOSEN] = room;
        head[GD_WINDOW_HEAD_IS_EMPTY] = !length;
        if (cursor && length) {
            int32_t given = gd_get_number(d, cursor);
            uint16_t row = (uint16_t)(given < 0 ? 0 : given < length ? given : length - 1);
            if (row >= room) first = (uint16_t)(row - room + 1u);
            head[GD_WINDOW_HEAD_CHOSEN] = (uint8_t)(row - first);
        }
        if (first != d->first_row[left]) *fetched = 0;
        d->first_row[left] = first;
        if (*fetched == room) continue;
        gd_copy_row(d, list, d->rows[index], (uint16_t)(first + *fetched), gd_pick(gd_follow(window + GD_WINDOW_ROWS), *fetched));
        ++*fetched;
        gd_spend(d, 2 * GD_PIECE_COST);
        return true;
    }
    return false;
}
