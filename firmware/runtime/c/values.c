/* ---- Fields' values, which are bytes in one array. ---- */

/* A slot is twice the offset, plus 1 if the number takes one byte and not four. */
GD_APART int32_t gd_value(const uint8_t *values, gd_at *slot_at) {
    uint16_t slot = gd_word(slot_at);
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
        for (share += share; times--; added = part) {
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
        carry = half & 1 ? carry & 15 : carry >> 4;
        if (half & 1) rest <<= 8;
        for (figure = figures; figure < end || carry; figure++) {
            uint8_t sum = carry;
            if (figure < end) sum += (uint8_t)(*figure << 4);
            else end++;
            carry = (uint8_t)(sum * 205u >> 8) >> 3;
            *figure = (uint8_t)(sum - 10 * carry);
        }
    }
    while (end < figures + least) *end++ = 0;
    return (uint8_t)(end - figures);
}

/* Reads a scale, and says how many of its steps a value reaches. */
GD_HELPER uint16_t gd_level(int32_t value, gd_at *at) {
    int32_t least = (int32_t)gd_long(at);
    int32_t most = (int32_t)gd_long(at);
    uint16_t steps = gd_word(at);
    if (value >= most) return steps;
    if (value <= least) return 0;
    return gd_share((uint32_t)value - (uint32_t)least, (uint32_t)most - (uint32_t)least, steps);
}

enum { GD_LESS = 1, GD_EQUAL = 2, GD_GREATER = 4, GD_OF_TEXT = 8 };

/* Reads conditions, and says whether all hold. */
GD_HELPER bool gd_holds(const uint8_t *values, gd_at *at) {
    uint16_t count = gd_word(at);
    bool all = true;
    while (count--) {
        uint8_t accepted = gd_byte(at), found = GD_EQUAL;
#if GD_TEXT_FIELDS
        if (accepted & GD_OF_TEXT) {
            const uint8_t *held = values + gd_word(at);
            uint16_t length = gd_word(at);
            while (length--) {
                if (*held++ != gd_byte(at)) found = GD_LESS;
            }
        } else
#endif
        {
            int32_t value = gd_value(values, at);
            int32_t other = (int32_t)gd_long(at);
            if (value != other) found = value < other ? GD_LESS : GD_GREATER;
        }
        if (!(accepted & found)) all = false;
    }
    return all;
}

/* Reads the spans of values that something depends on, and says whether the new picture has changed any. */
GD_HELPER bool gd_differs(gd_display *d, gd_at *at) {
    uint16_t count = gd_word(at);
    bool differs = false;
    while (count--) {
        uint16_t offset = gd_word(at);
        uint16_t length = gd_word(at);
        if (GD_VALUE_BYTES > 64) gd_spend(d, length > 32 ? (uint8_t)(length / 128 + 1) : 0);
        for (; length--; offset++) {
            if (d->drawing.values[offset] != d->shown.values[offset]) differs = true;
        }
    }
    return differs;
}

/* Reads a field's number, and notes that it is being set. */
GD_HELPER void gd_note_setting(gd_display *d, gd_at *at) {
    uint16_t field = gd_word(at);
    d->changed = true;
#if GD_SEQUENCES
    if (!d->playing) d->uncovered[field >> 3] |= (uint8_t)(1 << (field & 7));
#else
    (void)field;
#endif
}

#if GD_TRENDS
/* A track is a flag, 0 while it holds the design's sample points, and then past levels from 1, oldest first. */
GD_HELPER void gd_push_tracks(gd_display *d, gd_at at, int32_t old) {
    uint16_t count = gd_word(&at);
    while (count--) {
        uint8_t *track = d->values + gd_word(&at);
        uint8_t length = gd_byte(&at), index;
        uint8_t level = (uint8_t)(gd_level(old, &at) + 1);
        for (index = 0; index < length; index++) {
            track[1 + index] = !track[0] ? 0 : index + 1 < length ? track[2 + index] : level;
        }
        track[0] = 1;
    }
}
#endif

GD_APART int32_t gd_get_number(const gd_display *d, gd_ref field) {
    gd_at at = gd_locate(field) + 2;
    return gd_value(d->values, &at);
}

GD_APART void gd_set_number(gd_display *d, gd_ref field, int32_t value) {
    gd_at at = gd_locate(field);
    int32_t least, most;
    uint16_t slot;
    uint8_t *bytes, length;
    gd_note_setting(d, &at);
    slot = gd_word(&at);
    least = (int32_t)gd_long(&at);
    most = (int32_t)gd_long(&at);
#if GD_TRENDS
    gd_push_tracks(d, at, gd_get_number(d, field));
#endif
    {
        uint32_t bits = (uint32_t)(value < least ? least : value > most ? most : value);
        bytes = d->values + (slot >> 1);
        for (length = slot & 1 ? 1 : 4; length--; bits >>= 8) *bytes++ = (uint8_t)bits;
    }
}

#if GD_TEXT_FIELDS
/* The alphabet is runs of code points in ascending order. Symbol 0 stands for any other character. */
GD_HELPER uint16_t gd_symbol_of(uint32_t code) {
    gd_at runs = gd_locate(GD_ALPHABET);
    uint16_t low = 0, high = gd_word(&runs);
    while (low < high) {
        uint16_t middle = (uint16_t)((low + high) >> 1);
        gd_at at = runs + middle * 6u;
        uint32_t run = gd_long(&at), first = run >> 8;
        if (code < first) high = middle;
        else if (code - first > (run & 0xFF)) low = middle + 1;
        else return (uint16_t)(gd_word(&at) + (code - first));
    }
    return 0;
}

/* A text is held as its length, then its symbols, then zeros. */
GD_APART void gd_set_text(gd_display *d, gd_ref field, const char *text) {
    const uint8_t *next = (const uint8_t *)(text ? text : "");
    gd_at at = gd_locate(field);
    uint8_t *length, *held, most;
    gd_note_setting(d, &at);
    length = held = d->values + gd_word(&at);
    most = gd_byte(&at);
    gd_zero(held++, 1u + most * GD_HELD_BYTES);
    for (; *next && *length < most; ++*length) {
        uint32_t code = *next++;
        uint8_t more = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC0;
        bool broken = code >= 0x80 && !more;
        uint16_t symbol;
        if (more) code &= 0x3Fu >> more;
        for (; more && (*next & 0xC0) == 0x80; more--) code = code << 6 | (*next++ & 0x3F);
        symbol = broken || more ? 0 : gd_symbol_of(code);
        *held++ = (uint8_t)symbol;
        if (GD_HELD_BYTES > 1) *held++ = (uint8_t)(symbol >> 8);
    }
}
#endif
