/* ---- Fields' values, which are bytes in one array. ---- */

/* Reads a slot, and gives the number that lies there. */
GD_APART int32_t gd_value(const uint8_t *values, gd_at at) {
    uint16_t slot = gd_word(at);
    values += slot >> 1;
    if (slot & 1) return values[0];
    return (int32_t)(values[0] | (uint32_t)values[1] << 8 | (uint32_t)values[2] << 16 | (uint32_t)values[3] << 24);
}

/* steps * part / whole, rounded down, for a part that is less than the whole. It needs no 64-bit product. */
GD_APART uint16_t gd_share(uint32_t part, uint32_t whole, uint16_t steps) {
    uint32_t rest = 0;
    uint16_t share = 0, bit = 0x8000;
    while (bit > steps) bit >>= 1;
    for (; bit; bit >>= 1) {
        uint32_t added = rest;
        uint8_t times = steps & bit ? 2 : 1;
        for (share = (uint16_t)(share + share); times--; added = part) {
            if (rest >= whole - added) {
                rest -= whole;
                share++;
            }
            rest += added;
        }
    }
    return share;
}

/* Writes a value's decimal figures, the last first, and gives how many: at least `least`. It divides nothing. */
GD_APART uint8_t gd_figures(int32_t value, uint8_t *figures, uint8_t least) {
    uint32_t rest = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
    uint8_t *end = figures, *figure, half;
    for (half = 0; half < 8; half++) {
        uint8_t carry = (uint8_t)(rest >> 24);
        carry = (uint8_t)(half & 1 ? carry & 15 : carry >> 4);
        if (half & 1) rest <<= 8;
        for (figure = figures; figure < end || carry; figure++) {
            uint8_t sum = carry;
            if (figure < end) sum = (uint8_t)(sum + (*figure << 4));
            else end++;
            carry = (uint8_t)((uint8_t)(sum * 205u >> 8) >> 3);
            *figure = (uint8_t)(sum - 10 * carry);
        }
    }
    while (end < figures + least) *end++ = 0;
    return (uint8_t)(end - figures);
}

/* How many of a scale's steps a value reaches. */
GD_APART uint16_t gd_level(int32_t value, gd_at scale) {
    int32_t least = (int32_t)gd_long(scale + GD_SCALE_LEAST), most = (int32_t)gd_long(scale + GD_SCALE_MOST);
    uint16_t steps = gd_word(scale + GD_SCALE_STEPS);
    if (value >= most) return steps;
    if (value <= least) return 0;
    return gd_share((uint32_t)value - (uint32_t)least, (uint32_t)most - (uint32_t)least, steps);
}

#if GD_PAIR_TESTS
/* How one field compares with another. Texts are equal, or else less. */
GD_HELPER uint8_t gd_compare_pair(const uint8_t *values, gd_at pair) {
    int32_t value, other;
    uint8_t fewer = GD_READ(pair + GD_PAIR_FEWER_DECIMALS);
#if GD_TEXT_FIELDS
    if (GD_READ(pair + GD_PAIR_ACCEPTED) & GD_OUTCOME_OF_TEXT) {
        const uint8_t *one = values + gd_word(pair + GD_PAIR_SLOT), *two = values + gd_word(pair + GD_PAIR_OTHER);
        unsigned left = 1 + *one * (unsigned)GD_HELD_BYTES;
        while (left && *one++ == *two++) left--;
        return left ? GD_OUTCOME_LESS : GD_OUTCOME_EQUAL;
    }
#endif
    value = gd_value(values, pair + GD_PAIR_SLOT);
    for (other = gd_value(values, pair + GD_PAIR_OTHER); fewer--; other *= 10) {
        if (other > INT32_MAX / 10) return GD_OUTCOME_LESS;
        if (other < INT32_MIN / 10) return GD_OUTCOME_GREATER;
    }
    return value == other ? GD_OUTCOME_EQUAL : value < other ? GD_OUTCOME_LESS : GD_OUTCOME_GREATER;
}

#endif
/* Follows a link to conditions, and says whether all hold. */
GD_HELPER bool gd_holds(const uint8_t *values, gd_at link) {
#if GD_CONDITIONS
    gd_at test;
    uint16_t count;
    if (!gd_link(link)) return true;
    GD_EACH(test, count, gd_follow(link), GD_TEST_BYTES) {
        uint8_t accepted = GD_READ(test + GD_TEST_ACCEPTED), found = GD_OUTCOME_EQUAL;
        int32_t other = (int32_t)gd_long(test + GD_TEST_OTHER);
#if GD_PAIR_TESTS
        if (accepted & GD_OUTCOME_OF_FIELDS) found = gd_compare_pair(values, test);
        else
#endif
#if GD_TEXT_TESTS
        if (accepted & GD_OUTCOME_OF_TEXT) {
            const uint8_t *held = values + gd_word(test + GD_TEST_SLOT);
            uint16_t length = (uint16_t)other;
            for (; length--; test++) {
                if (*held++ != GD_READ(test + GD_TEST_BYTES)) found = GD_OUTCOME_LESS;
            }
        } else
#endif
        {
            int32_t value = gd_value(values, test + GD_TEST_SLOT);
            if (value != other) found = value < other ? GD_OUTCOME_LESS : GD_OUTCOME_GREATER;
        }
        if (!(accepted & found)) return false;
    }
#else
    (void)values;
    (void)link;
#endif
    return true;
}

/* Follows a link to the spans of values that something depends on, and says whether the new picture has changed any. */
GD_HELPER bool gd_differs(gd_display *d, gd_at link) {
    gd_at span;
    uint16_t count;
    GD_EACH(span, count, gd_follow(link), GD_SPAN_BYTES) {
        uint16_t offset = gd_word(span + GD_SPAN_OFFSET), length = gd_word(span + GD_SPAN_LENGTH);
        const uint8_t *now = d->drawing.values + offset, *before = d->shown.values + offset;
        if (GD_VALUE_BYTES > 64) gd_spend(d, length > 32 ? (uint8_t)(length / 128 + 1) : 0);
        while (length--) {
            if (*now++ != *before++) return true;
        }
    }
    return false;
}

/* Reads a field's number, and notes that it is being set. */
GD_HELPER void gd_note_setting(gd_display *d, gd_at at) {
    d->changed = true;
#if GD_COVERS
    if (!d->playing) {
        uint8_t *bits = d->uncovered + (gd_word(at) >> 3);
        *bits = (uint8_t)(*bits | 1 << (GD_READ(at) & 7));
    }
#else
    (void)at;
#endif
}

#if GD_COVERS
/* A step's own values cover the picture's, except those set since the sequence ended. */
GD_APART void gd_cover_values(gd_display *d, gd_ref covers) {
    gd_at cover;
    uint16_t count;
    GD_EACH(cover, count, gd_locate(covers), GD_COVER_BYTES) {
        uint16_t field = gd_word(cover + GD_COVER_FIELD), length = gd_word(cover + GD_COVER_SPAN + GD_SPAN_LENGTH);
        uint8_t *value = d->drawing.values + gd_word(cover + GD_COVER_SPAN + GD_SPAN_OFFSET);
        if (!(d->uncovered[field >> 3] >> (field & 7) & 1)) gd_read_bytes(cover + GD_COVER_BYTES, value, length);
        cover += length;
    }
}
#endif

#if GD_TRENDS
/* The first setting clears the design's sample points, and each later one adds the value that it replaces. */
GD_HELPER void gd_push_tracks(gd_display *d, gd_at field) {
    gd_at at;
    uint16_t count;
    GD_EACH(at, count, field + GD_FIELD_BYTES, GD_TRACK_BYTES) {
        uint8_t level = (uint8_t)(gd_level(gd_value(d->values, field + GD_FIELD_SLOT), at + GD_TRACK_SCALE) + 1);
        uint8_t *track = d->values + gd_word(at + GD_TRACK_OFFSET), length = GD_READ(at + GD_TRACK_LENGTH);
        uint8_t kept = *track ? 0xFF : 0;
        for (*track++ = 1; length--; track++) *track = (uint8_t)((length ? track[1] : level) & kept);
    }
}
#endif

GD_APART int32_t gd_get_number(const gd_display *d, gd_ref field) {
    return gd_value(d->values, gd_locate(field) + GD_FIELD_SLOT);
}

#if GD_LISTS
static int32_t gd_most(const gd_display *d, gd_ref field);
#else
#define gd_most(d, field) ((int32_t)gd_long(gd_locate(field) + GD_FIELD_MOST))
#endif

#if GD_RUNS_CLOCK
static bool gd_sets_clock(gd_display *d, gd_ref field, int32_t value);

#endif
GD_APART void gd_set_number(gd_display *d, gd_ref field, int32_t value) {
    gd_at at = gd_locate(field);
    uint16_t slot = gd_word(at + GD_FIELD_SLOT);
    uint8_t *bytes = d->values + (slot >> 1);
    gd_note_setting(d, at + GD_FIELD_NUMBER);
#if GD_TRENDS
    gd_push_tracks(d, at);
#endif
#if GD_RANGES
    {
        int32_t limit = (int32_t)gd_long(at + GD_FIELD_LEAST);
        if (value < limit) value = limit;
        limit = gd_most(d, field);
        if (value > limit) value = limit;
    }
#endif
#if GD_RUNS_CLOCK
    if (gd_sets_clock(d, field, value)) return;
#endif
    bytes[0] = (uint8_t)value;
    if (slot & 1) return;
    bytes[1] = (uint8_t)((uint32_t)value >> 8);
    bytes[2] = (uint8_t)((uint32_t)value >> 16);
    bytes[3] = (uint8_t)((uint32_t)value >> 24);
}

#if GD_TEXT_FIELDS
/* Finds a character in the alphabet, by halving. */
GD_APART uint16_t gd_symbol_of(uint32_t code) {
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
GD_APART uint32_t gd_read_utf8(const uint8_t **text) {
    const uint8_t *next = *text;
    uint8_t first = *next++, more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC0;
    uint32_t code = (uint8_t)(more ? first & 0x3F >> more : first);
    for (; more && (*next & 0xC0) == 0x80; more--) code = code << 6 | (*next++ & 0x3Fu);
    *text = next;
    return more || (first & 0xC0) == 0x80 ? 0 : code;
}

#if GD_COMPOSES
/* What a letter and a mark become, found by halving; 0 if they stay apart. */
GD_APART uint16_t gd_joined(uint16_t letter, uint16_t mark) {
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
GD_APART uint32_t gd_with_marks(uint32_t letter, const uint8_t **text) {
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

GD_APART void gd_set_text(gd_display *d, gd_ref field, const char *text) {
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
#endif
