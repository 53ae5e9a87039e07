/* ---- Scripts: all that is said to the module, as wire bytes, pauses and blanks to fill in. ---- */

#if GD_DRAWS
/* Queues a byte that was not known at export, framed for the link. */
GD_HELPER void gd_put(gd_display *d, uint8_t byte) {
#if GD_NIBBLES
    d->out[d->out_end++] = byte & 0xF0;
    byte = (uint8_t)(byte << 4);
#endif
#if GD_DOUBLES
    if (byte == GD_DOUBLED) d->out[d->out_end++] = byte;
#endif
    d->out[d->out_end++] = byte;
}

/* Queues the next tile of the image that a script has begun. */
GD_APART void gd_queue_tile(gd_display *d) {
    uint16_t x = d->image_x, columns = (uint16_t)(d->image_left + d->image_width - x);
    uint8_t done = d->image_done, rows = d->image_rows - done, bands = 1, width = GD_TILE_BYTES, count, *dots;
    if (d->by_columns && rows > 8) {
        bands = rows >> 3;
        width /= bands;
    }
    if (width > columns) width = (uint8_t)columns;
    count = (uint8_t)(width * bands);
    /* At the far end, so that framing can spread it out in place. */
    dots = d->out + GD_OUT_BYTES - count;
    if (!gd_draw_tile(d, dots, (gd_coord)x, d->image_top + done, width, bands, false)) return;
    d->image_x += width;
    if (width == columns) {
        d->image_x = d->image_left;
        d->image_done += (uint8_t)(8 * bands);
    }
    gd_spend(d, 2);
#if GD_REWORKS
    while (count--) {
        uint8_t column = *dots++;
#if GD_AVOIDS_BYTE
        if (rows < 8) column &= (uint8_t)~(0xFF >> rows);
#endif
#if GD_WRAPS_TO_TOP
        if (rows < 8 && !d->image_scene && d->image_top + d->image_rows == GD_HEIGHT &&
            (d->forbidden[x++] & (GD_TOP_RESENT | GD_TOP_CARRIED)) == GD_TOP_CARRIED) {
            column |= (uint8_t)(0x80 >> rows);
        }
#endif
#if GD_TOP_IS_BIT_0
        column = (uint8_t)(column << 4 | column >> 4);
        column = (uint8_t)((column & 0x33) << 2 | (column & 0xCC) >> 2);
        column = (uint8_t)((column & 0x55) << 1 | (column & 0xAA) >> 1);
#endif
        gd_put(d, column);
    }
#else
    d->out_at = GD_OUT_BYTES - count;
    d->out_end = GD_OUT_BYTES;
#endif
}
#endif

#if GD_PRINTS
/* Finds what prints a symbol in the module's own font: gives how many bytes, where, and the cells that they take. */
GD_HELPER uint8_t gd_spelling(gd_at table, gd_symbol symbol, gd_at *bytes, uint8_t *cells) {
    uint16_t count = gd_word(&table);
    if (symbol >= count) symbol = GD_MISSING;
    *bytes = table + symbol;
    *cells = 1;
    if (GD_READ(*bytes)) return 1;
    for (table += count;;) {
        gd_symbol listed = gd_read_symbol(&table);
        uint8_t length;
        *cells = gd_byte(&table);
        length = gd_byte(&table);
        *bytes = table;
        if (listed == symbol) return length;
        table += length;
    }
}

/* Queues some more of one line of a text, and says whether the line is done. */
GD_APART bool gd_print(gd_display *d, gd_at *at) {
    gd_text t;
    gd_at table, bytes;
    uint16_t index = 0, room, pause_us;
    uint8_t line, padded, length, cells;
    gd_fill_text(&t, gd_follow(at), d->drawing.values);
    table = gd_follow(at);
    line = gd_byte(at);
    padded = gd_byte(at);
    room = gd_word(at);
    pause_us = GD_PACED ? gd_word(at) : (gd_word(at), 0);
    if (d->printed_pause_us) {
        d->pause_us += d->printed_pause_us;
        d->printed_pause_us = 0;
        return false;
    }
    gd_spend(d, GD_PIECE_COST);
    while (line && index < t.length) line = (uint8_t)(line - (t.symbols[index++] == GD_NEWLINE));
    for (index += d->printed; d->printed_cells < room;) {
        bool more = index < t.length && t.symbols[index] != GD_NEWLINE;
        length = gd_spelling(table, more ? t.symbols[index] : (gd_symbol)GD_SPACE, &bytes, &cells);
        if (d->printed_cells + cells > room) {
            more = false;
            length = gd_spelling(table, GD_SPACE, &bytes, &cells);
        }
        if (!more && !padded) break;
        if (d->out_end + 2 * length > GD_OUT_BYTES) return false;
        d->printed += more;
        index += more;
        d->printed_cells += cells;
        d->printed_pause_us = (uint32_t)pause_us * length;
        while (length--) gd_put(d, gd_byte(&bytes));
        if (pause_us) return false;
    }
    d->printed = d->printed_cells = 0;
    return true;
}
#endif

/* Carries out one operation of the script. */
GD_APART void gd_run_script(gd_display *d) {
    gd_at start = gd_locate(d->script), at = start;
    uint8_t operation = gd_byte(&at);
    if (!operation || operation == GD_OP_JUMP) {
        d->script = operation == GD_OP_JUMP ? gd_link(&at) : 0;
        return;
    }
    if (operation < GD_OP_COMMAND) {
        gd_read_bytes(&at, d->out, d->out_end = operation);
#if GD_REGISTER_SELECT
    } else if (operation == GD_OP_COMMAND) {
        d->out[d->out_end++] = gd_byte(&at);
        d->out_rs_low = true;
#endif
    } else if (operation == GD_OP_PAUSE) {
        uint16_t microseconds = gd_word(&at);
        if (GD_PACED) d->pause_us += microseconds;
    } else if (operation == GD_OP_WAIT) {
        uint8_t firm = gd_byte(&at);
        uint32_t microseconds = gd_long(&at);
        if (firm || GD_PACED) d->pause_us += microseconds;
#if GD_DRAWS
    } else if (operation == GD_OP_TERM) {
        /* One byte of a sum of the image's left edge and its width. */
        unsigned sum = gd_word(&at);
        sum += (unsigned)(int8_t)gd_byte(&at) * d->image_left;
        sum += (unsigned)(int8_t)gd_byte(&at) * d->image_width;
        gd_put(d, (uint8_t)(gd_byte(&at) ? sum >> 8 : sum));
    } else if (operation == GD_OP_IMAGE) {
        d->image_scene = gd_link(&at);
        d->image_top = gd_byte(&at);
        d->image_rows = gd_byte(&at);
        d->by_columns = gd_byte(&at);
        d->image_x = d->image_left;
        d->image_done = 0;
#endif
#if GD_PAUSES_BY_WIDTH
    } else if (operation == GD_OP_PAUSE_EACH) {
        uint32_t microseconds = gd_word(&at);
        if (GD_PACED) d->pause_us += microseconds * d->image_width;
#endif
#if GD_EFFECTS
    } else if (operation == GD_OP_PLACE) {
        d->image_left = gd_word(&at);
        d->image_width = gd_word(&at);
#endif
#if GD_PRINTS
    } else if (operation == GD_OP_PRINT) {
        if (!gd_print(d, &at)) return;
#endif
#if GD_CLOCK
    } else if (operation == GD_OP_TIME) {
        uint8_t value = d->clock[gd_byte(&at)];
        gd_put(d, (uint8_t)(value + gd_byte(&at)));
#endif
#if GD_RECORDINGS
    } else if (operation == GD_OP_BREAK || operation == GD_OP_REST) {
        /* A command has ended, so something else may be sent, or the recording dropped. */
        if (operation == GD_OP_REST) d->rest_us = gd_long(&at);
        d->resume = (gd_ref)(d->script + (at - start));
        d->script = 0;
        return;
#endif
    }
    d->script = (gd_ref)(d->script + (at - start));
}
