/* ---- Filling a text's fields in. ---- */

GD_HELPER gd_symbol gd_symbol_at(gd_at at) {
    return (gd_symbol)(sizeof(gd_symbol) > 1 ? gd_word(at) : GD_READ(at));
}

/* Zeros go between the sign and the digits, spaces before the sign. Gives the end. */
GD_HELPER gd_symbol *gd_write_number(gd_text *t, gd_symbol *symbol, int32_t value, gd_at at) {
#if GD_NUMBER_FORMATS
    uint8_t decimals = GD_READ(at + GD_NUMBER_DECIMALS), pad = GD_READ(at + GD_NUMBER_PAD);
    uint8_t sign = value < 0 ? (uint8_t)GD_SYMBOL_MINUS : GD_READ(at + GD_NUMBER_PLUS);
    uint8_t reversed[10], count = gd_decimal_digits(value, reversed, (uint8_t)(decimals + 1));
    int8_t spare = (int8_t)(GD_READ(at + GD_NUMBER_WIDTH) - count - (decimals != 0) - (sign != 0));
    if (sign && pad == GD_SYMBOL_ZERO) *symbol++ = sign;
    while (spare-- > 0) *symbol++ = pad;
    if (sign && pad != GD_SYMBOL_ZERO) *symbol++ = sign;
#else
    uint8_t reversed[10], count, decimals = 0;
    if (value < 0) *symbol++ = GD_SYMBOL_MINUS;
    count = gd_decimal_digits(value, reversed, 1);
    (void)at;
#endif
#if GD_SLICES
    t->figures = (gd_count)(t->figures + count);
#else
    (void)t;
#endif
    while (count) {
#if GD_DECIMAL_COMMAS
        if (count == decimals) *symbol++ = t->mark;
#else
        if (count == decimals) *symbol++ = GD_SYMBOL_POINT;
#endif
        *symbol++ = (gd_symbol)(GD_SYMBOL_ZERO + reversed[--count]);
    }
    return symbol;
}

#if GD_TIMES
#include "times.c"

#endif
GD_NOINLINE void gd_fill_text(gd_text *t, gd_at at, const uint8_t *values) {
    gd_symbol *symbol = t->symbols;
    uint8_t part;
#if GD_SLICES
    t->figures = 0;
#endif
#if GD_DECIMAL_COMMAS
    t->mark = GD_SYMBOL_POINT;
#endif
    while ((part = GD_READ(at++)) != GD_PART_END) {
        if (part == GD_PART_NUMBER) {
            symbol = gd_write_number(t, symbol, gd_value(values, at + GD_NUMBER_SLOT), at);
            at += GD_NUMBER_BYTES;
#if GD_DATES
        } else if (part == GD_PART_DATED) {
            symbol = gd_write_unit(symbol, gd_value(values, at + GD_DATED_SLOT), at);
            at += GD_DATED_BYTES;
            t->figures = (gd_count)(t->figures + GD_UNIT_FIGURES);
#endif
#if GD_DURATIONS
        } else if (part == GD_PART_DURATION) {
            symbol = gd_write_duration(symbol, gd_value(values, at + GD_NUMBER_SLOT), at);
            at += GD_NUMBER_BYTES + sizeof(gd_symbol);
            t->figures = (gd_count)(t->figures + 2 * GD_UNIT_FIGURES);
#endif
#if GD_DECIMAL_COMMAS
        } else if (part == GD_PART_MARK) {
            t->mark = gd_symbol_at(at);
            at += sizeof(gd_symbol);
#endif
#if GD_TEXT_FIELDS
#if GD_ZERO_WIDTHS
        } else if (part == GD_PART_HELD || part == GD_PART_HELD_VISIBLE) {
#else
        } else if (part == GD_PART_HELD) {
#endif
            const uint8_t *held = values + gd_word(at);
            uint8_t count = *held++;
#if GD_ZERO_WIDTHS
            uint8_t dropped = part == GD_PART_HELD_VISIBLE ? GD_ZERO_WIDTH_COUNT : 0;
#endif
            for (at += 2; count--; held += GD_HELD_BYTES) {
                gd_symbol next = (gd_symbol)(GD_HELD_BYTES > 1 ? held[0] | (unsigned)held[1] << 8 : held[0]);
#if GD_ZERO_WIDTHS
                if ((gd_symbol)(next - GD_SYMBOL_ZERO_WIDTHS) < dropped) continue;
#endif
                *symbol++ = next;
            }
#endif
        } else {
            gd_at literal = at;
            uint16_t count;
#if GD_LABELS
            if (part == GD_PART_LABEL) {
                literal = gd_locate(gd_pick(gd_follow(at + GD_LABEL_LABELS), (uint16_t)gd_value(values, at + GD_LABEL_SLOT)));
            }
#endif
            GD_EACH(literal, count, literal, sizeof(gd_symbol)) *symbol++ = gd_symbol_at(literal);
#if GD_LABELS
            if (part == GD_PART_LABEL) literal = at + GD_LABEL_BYTES;
#endif
            at = literal;
        }
    }
    t->length = (gd_count)(symbol - t->symbols);
}
