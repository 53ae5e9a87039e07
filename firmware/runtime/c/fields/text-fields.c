/* ---- Setting a text field: UTF-8 becomes symbols, which are places in the design's alphabet. ---- */

/* Finds a character in the alphabet, by halving. */
GD_NOINLINE uint16_t gd_symbol_of(uint32_t code) {
    gd_at runs = gd_locate(GD_ALPHABET);
    uint16_t low = 0, high = gd_word(runs);
    while (low < high) {
        uint16_t middle = (uint16_t)((low + high) >> 1);
        gd_at run = runs + 2 + middle * (unsigned)GD_LETTERS_BYTES;
        int32_t past = (int32_t)(code - gd_long(run + GD_LETTERS_CODE));
        if (past < 0) high = middle;
        else if (past > GD_READ(run + GD_LETTERS_MORE)) low = (uint16_t)(middle + 1u);
        else return (uint16_t)(gd_word(run + GD_LETTERS_SYMBOL) + (uint8_t)past);
    }
    return GD_SYMBOL_MISSING;
}

/* Reads one character of UTF-8, and gives its code point; 0 for a broken one. */
GD_NOINLINE uint32_t gd_read_utf8(const uint8_t **text) {
    const uint8_t *next = *text;
    uint8_t first = *next++, more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC0;
    uint32_t code = (uint8_t)(more ? first & 0x3F >> more : first);
    for (; more && (*next & 0xC0) == 0x80; more--) code = code << 6 | (*next++ & 0x3Fu);
    *text = next;
    return more || (first & 0xC0) == 0x80 ? 0 : code;
}

#if GD_COMPOSES
/* What a letter and a mark become, found by halving; 0 if they stay apart. */
GD_NOINLINE uint16_t gd_joined(uint16_t letter, uint16_t mark) {
    gd_at rows = gd_locate(GD_COMPOSITIONS);
    uint32_t wanted = (uint32_t)letter << 16 | mark;
    uint16_t low = 0, high = gd_word(rows);
    while (low < high) {
        uint16_t middle = (uint16_t)((low + high) >> 1);
        gd_at row = rows + 2 + middle * (unsigned)GD_COMPOSITION_BYTES;
        uint32_t pair = gd_long(row + GD_COMPOSITION_PAIR);
        if (pair == wanted) return gd_word(row + GD_COMPOSITION_JOINED);
        if (pair > wanted) high = middle;
        else low = (uint16_t)(middle + 1u);
    }
    return 0;
}

/* Reads on through the marks that join a letter. The first of them, U+0300, starts with the byte 0xCC. */
GD_NOINLINE uint32_t gd_with_marks(uint32_t letter, const uint8_t **text) {
    while (**text >= 0xCC) {
        const uint8_t *next = *text;
        uint32_t mark = gd_read_utf8(&next);
        uint16_t joined = (letter | mark) >> 16 ? 0 : gd_joined((uint16_t)letter, (uint16_t)mark);
        if (!joined) break;
        letter = joined;
        *text = next;
    }
    return letter;
}
#endif

GD_NOINLINE void gd_set_text(gd_display *d, gd_ref field, const char *text) {
    const uint8_t *next = (const uint8_t *)text;
    gd_at at = gd_locate(field);
    uint8_t *length = d->values + gd_word(at + GD_STRING_OFFSET), *held = length, most = GD_READ(at + GD_STRING_MOST);
    gd_note_setting(d, at + GD_STRING_NUMBER);
    gd_zero(held++, 1u + most * (unsigned)GD_HELD_BYTES);
    for (; next && *next && *length < most; ++*length) {
#if GD_COMPOSES
        uint16_t symbol = gd_symbol_of(gd_with_marks(gd_read_utf8(&next), &next));
#else
        uint16_t symbol = gd_symbol_of(gd_read_utf8(&next));
#endif
        *held++ = (uint8_t)symbol;
        if (GD_HELD_BYTES > 1) *held++ = (uint8_t)(symbol >> 8);
    }
}
