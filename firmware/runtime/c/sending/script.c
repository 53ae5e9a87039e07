/* ---- Scripts: all that is said to the module, as wire bytes, pauses and blanks to fill in. ---- */

GD_HELPER uint8_t gd_reversed(uint8_t byte) {
    byte = (uint8_t)(byte << 4 | byte >> 4);
    byte = (uint8_t)((byte & 0x33) << 2 | (byte & 0xCC) >> 2);
    return (uint8_t)((byte & 0x55) << 1 | (byte & 0xAA) >> 1);
}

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

#if GD_AVOIDS_SEQUENCE
GD_HELPER void gd_send_again(gd_display *d, uint16_t x, uint8_t band);

/*
 * Dots must never spell the command that rewrites the module's firmware. The byte that would complete it goes out with one
 * dot wrong, and is marked to be sent again in a write of its own.
 */
GD_HELPER void gd_break_sequence(gd_display *d, uint8_t *dots, uint16_t left, uint8_t top_band, uint8_t bands, uint8_t count) {
    gd_at avoided = gd_locate(GD_AVOIDED);
    uint8_t index, first = GD_READ(avoided);
    for (index = 0; index < count; index++) {
        if (dots[index] != first && !d->spelled) continue;
        if (dots[index] != GD_READ(avoided + d->spelled)) d->spelled = 0;
        if (dots[index] != GD_READ(avoided + d->spelled) || ++d->spelled < GD_AVOIDED_BYTES) continue;
        d->spelled = 0;
        dots[index] = (uint8_t)(dots[index] ^ 1u);
#if GD_OFF_SCREEN
        if (d->image_scene) continue;
#endif
        gd_send_again(d, (uint16_t)(left + index / bands), (uint8_t)(top_band + index % bands));
    }
}

#endif
/* Queues the next tile of the image that a script has begun. */
GD_NOINLINE void gd_queue_tile(gd_display *d) {
    uint16_t x = d->image_x, columns = (uint16_t)(d->image_left + d->image_width - x);
    uint8_t done = d->image_done, rows = (uint8_t)(d->image_rows - done), bands = 1, width = GD_TILE_BYTES, count, *dots;
    if (d->image_order == GD_ORDER_COLUMNS && rows > 8) {
        bands = (uint8_t)(rows >> 3);
        width = (uint8_t)(width / bands);
    }
    if (width > columns) width = (uint8_t)columns;
    count = (uint8_t)(width * bands);
    /* The tile is drawn at the end of the buffer, since framing may double its bytes as it copies them to the start. */
    dots = d->out + GD_OUT_BYTES - count;
    if (!gd_draw_tile(d, dots, (gd_coord)x, (uint8_t)(d->image_top + done), width, bands, false)) return;
    d->image_x = (uint16_t)(x + width);
    if (width == columns) {
        d->image_x = d->image_left;
        d->image_done = (uint8_t)(done + 8 * bands);
    }
    gd_spend(d, 2);
#if GD_AVOIDS_SEQUENCE
    gd_break_sequence(d, dots, x, (uint8_t)((d->image_top + done) >> 3), bands, count);
#endif
#if GD_REWORKS
    while (count--) {
        uint8_t column = *dots++;
#if GD_AVOIDS_BYTE
        if (rows < 8) column &= (uint8_t)~(0xFF >> rows);
#endif
#if GD_WRAPS_TO_TOP
        if (d->image_order == GD_ORDER_TOP_ROW) {
            d->forbidden[x++] = column & 0x80 ? GD_TOP_CARRIED : 0;
            continue;
        }
        if (rows < 8 && !d->image_scene && d->image_top + d->image_rows == GD_HEIGHT &&
            (d->forbidden[x++] & (GD_TOP_RESENT | GD_TOP_CARRIED)) == GD_TOP_CARRIED) {
            column = (uint8_t)(column | 0x80 >> rows);
        }
#endif
#if GD_TOP_IS_BIT_0
        column = gd_reversed(column);
#endif
        gd_put(d, column);
    }
#else
    d->out_at = (uint8_t)(GD_OUT_BYTES - count);
    d->out_end = GD_OUT_BYTES;
#endif
#if GD_TRANSACTIONS
    d->out_is_dots = true;
#endif
}
#endif

#if GD_PRINTS
/* Finds what prints a symbol in the module's own font: gives how many bytes, where, and the cells that they take. */
GD_HELPER uint8_t gd_spelling(gd_at table, gd_symbol symbol, gd_at *bytes, uint8_t *cells) {
    uint16_t count = gd_word(table);
    if (symbol >= count) symbol = GD_SYMBOL_MISSING;
    *bytes = table + 2 + symbol;
    *cells = 1;
    if (GD_READ(*bytes)) return 1;
    for (table += 2u + count;;) {
        gd_at spelling = table + sizeof(gd_symbol);
        uint8_t length = GD_READ(spelling + GD_SPELLING_LENGTH);
        *cells = GD_READ(spelling + GD_SPELLING_CELLS);
        *bytes = spelling + GD_SPELLING_BYTES;
        if (gd_symbol_at(table) == symbol) return length;
        table = *bytes + length;
    }
}

/* Queues some more of one line of a text, and says whether the line is done. */
GD_NOINLINE bool gd_print(gd_display *d, gd_at at) {
    gd_text t;
    gd_at table = gd_follow(at + GD_PRINT_SPELLINGS), bytes;
    uint16_t index = 0, room = gd_word(at + GD_PRINT_ROOM), pause_us = GD_PACED ? gd_word(at + GD_PRINT_PAUSE_US) : 0;
    uint8_t line = GD_READ(at + GD_PRINT_LINE), length, cells;
    if (d->printed_pause_us) {
        d->pause_us += d->printed_pause_us;
        d->printed_pause_us = 0;
        return false;
    }
    gd_fill_text(&t, gd_follow(at + GD_PRINT_TEXT), d->drawing.values);
    gd_spend(d, GD_PIECE_COST);
    while (line && index < t.length) line = (uint8_t)(line - (t.symbols[index++] == GD_SYMBOL_NEWLINE));
    for (index = (uint16_t)(index + d->printed); d->printed_cells < room;) {
        bool more = index < t.length && t.symbols[index] != GD_SYMBOL_NEWLINE;
        length = gd_spelling(table, more ? t.symbols[index] : (gd_symbol)GD_SYMBOL_SPACE, &bytes, &cells);
        if (d->printed_cells + cells > room) {
            more = false;
            length = gd_spelling(table, GD_SYMBOL_SPACE, &bytes, &cells);
        }
        if (!more && !GD_READ(at + GD_PRINT_PADDED)) break;
        if (d->out_end + 2 * length > GD_OUT_BYTES) return false;
        if (more) d->printed++, index++;
        d->printed_cells = (uint16_t)(d->printed_cells + cells);
        d->printed_pause_us = (uint32_t)pause_us * length;
#if GD_SLOW_PRINTS
        if (pause_us >= GD_PRINT_PAUSE_SLOW) d->printed_pause_us = (uint32_t)(pause_us - GD_PRINT_PAUSE_SLOW) * 1000 * length;
#endif
        while (length--) gd_put(d, GD_READ(bytes++));
        if (pause_us) return false;
    }
    d->printed = d->printed_cells = 0;
    return true;
}
#endif

/* Carries out one operation of the script. */
GD_HELPER void gd_run_script(gd_display *d) {
    gd_at at = gd_locate(d->script);
    uint8_t operation = GD_READ(at++), length = 0;
    if (!operation) {
        d->script = 0;
        return;
    }
    if (operation < GD_OP_COMMAND) {
        gd_read_bytes(at, d->out, d->out_end = length = operation);
#if GD_PACKED
    } else if (operation > GD_OP_PACKED) {
        length = (uint8_t)(gd_unpack(at, d->out, d->out_end = (uint8_t)(operation - GD_OP_PACKED)) - at);
        gd_spend(d, 1);
#endif
#if GD_JUMPS
    } else if (operation == GD_OP_JUMP) {
        d->script = gd_link(at);
        return;
#endif
#if GD_REGISTER_SELECT
    } else if (operation == GD_OP_COMMAND) {
        gd_read_bytes(at, d->out, d->out_end = length = 1);
        d->out_rs_low = true;
#endif
    } else if (operation == GD_OP_PAUSE) {
        if (GD_PACED) d->pause_us = gd_word(at + GD_PAUSE_US);
        length = GD_PAUSE_BYTES;
    } else if (operation == GD_OP_WAIT) {
        if (GD_READ(at + GD_WAIT_FIRM) || GD_PACED) d->pause_us = gd_long(at + GD_WAIT_US);
        length = GD_WAIT_BYTES;
#if GD_DRAWS
    } else if (operation == GD_OP_TERM) {
        unsigned sum = gd_word(at + GD_TERM_CONSTANT);
        sum += (unsigned)(int8_t)GD_READ(at + GD_TERM_PER_COLUMN) * d->image_left;
        sum += (unsigned)(int8_t)GD_READ(at + GD_TERM_PER_WIDTH) * d->image_width;
        gd_put(d, (uint8_t)(GD_READ(at + GD_TERM_HIGH) ? sum >> 8 : sum));
        length = GD_TERM_BYTES;
    } else if (operation == GD_OP_IMAGE) {
#if GD_OFF_SCREEN
        d->image_scene = gd_link(at + GD_IMAGE_SCENE);
#endif
        d->image_top = GD_READ(at + GD_IMAGE_TOP);
        d->image_rows = GD_READ(at + GD_IMAGE_ROWS);
        d->image_order = GD_READ(at + GD_IMAGE_ORDER);
        d->image_x = d->image_left;
        d->image_done = 0;
#if GD_AVOIDS_SEQUENCE
        d->spelled = 0;
#endif
        length = GD_IMAGE_BYTES;
    } else if (operation == GD_OP_PLACE) {
        d->image_left = gd_word(at + GD_PLACE_LEFT);
        d->image_width = gd_word(at + GD_PLACE_WIDTH);
        length = GD_PLACE_BYTES;
#endif
#if GD_TRANSACTIONS
    } else if (operation == GD_OP_FILAMENT) {
        d->filament = GD_READ(at + GD_FILAMENT_ON) != 0;
        length = GD_FILAMENT_BYTES;
#endif
#if GD_PAGES
    } else if (operation == GD_OP_PAGE) {
        gd_put(d, (uint8_t)(GD_READ(at + GD_PAGE_ROW) + (GD_READ(at + GD_PAGE_SHOWN) ? d->shown_page : d->written_page)));
        length = GD_PAGE_BYTES;
#endif
#if GD_ZEROS
    } else if (operation == GD_OP_ZEROS) {
        gd_zero(d->out, d->out_end = GD_ZEROS_RUN);
        gd_spend(d, 1);
#endif
#if GD_PAUSES_BY_WIDTH
    } else if (operation == GD_OP_PAUSE_EACH) {
        if (GD_PACED) d->pause_us = (uint32_t)gd_word(at + GD_PAUSE_US) * d->image_width;
        length = GD_PAUSE_BYTES;
#endif
#if GD_PRINTS
    } else if (operation == GD_OP_PRINT) {
        if (!gd_print(d, at)) return;
        length = GD_PRINT_BYTES;
#endif
#if GD_CLOCK
    } else if (operation == GD_OP_TIME) {
        gd_put(d, (uint8_t)(d->clock[GD_READ(at + GD_TIME_PART)] + GD_READ(at + GD_TIME_ADDED)));
        length = GD_TIME_BYTES;
#endif
#if GD_RECORDINGS
    } else if (operation == GD_OP_BREAK || operation == GD_OP_REST) {
        /* A command has ended, so something else may be sent, or the recording dropped. */
        if (operation == GD_OP_REST) {
            d->rest_us = gd_long(at + GD_REST_US);
            length = GD_REST_BYTES;
        }
        d->resume = (gd_ref)(d->script + 1u + length);
        d->script = 0;
        return;
#endif
    }
    d->script = (gd_ref)(d->script + 1u + length);
}

/* The worker that only sends the script that is under way. */
GD_NOINLINE bool gd_continue_script(gd_display *d) {
    if (!d->script) return false;
#if GD_DRAWS
    if (d->image_done < d->image_rows) gd_queue_tile(d);
    else
#endif
    gd_run_script(d);
    return true;
}
