/* ---- Writing durations, and the pieces of times and dates. Each function gives the end of what it wrote. ---- */

/* Finding a piece is as much work as writing so many figures. */
#define GD_UNIT_FIGURES 4

#if GD_DATES
GD_HELPER gd_symbol *gd_write_unit(gd_symbol *symbol, int32_t value, gd_at at) {
    uint16_t number = gd_unit(value, GD_READ(at + GD_DATED_UNIT)), count;
    if (gd_link(at + GD_DATED_NAMES)) {
        GD_EACH(at, count, gd_locate(gd_pick(gd_follow(at + GD_DATED_NAMES), number)), sizeof(gd_symbol)) *symbol++ = gd_symbol_at(at);
    } else {
        uint8_t reversed[10];
        for (count = gd_decimal_digits(number, reversed, GD_READ(at + GD_DATED_FIGURES)); count;) *symbol++ = (gd_symbol)(GD_SYMBOL_ZERO + reversed[--count]);
    }
    return symbol;
}
#endif

#if GD_DURATIONS
/* Turns the seconds into the decimal number HHMMSS, and writes its digits with colons before MM and SS. */
GD_HELPER gd_symbol *gd_write_duration(gd_symbol *symbol, int32_t value, gd_at at) {
    uint32_t seconds = (uint32_t)(value < 0 ? -value : value), minutes = seconds / 60;
    uint8_t pad = GD_READ(at + GD_NUMBER_PAD), sign = value < 0 ? (uint8_t)GD_SYMBOL_MINUS : GD_READ(at + GD_NUMBER_PLUS);
    uint8_t reversed[10], count = gd_decimal_digits((int32_t)(seconds + 40 * minutes + (minutes < 60 ? 0 : minutes / 60 * 4000)), reversed, 3);
    int8_t spare = (int8_t)(GD_READ(at + GD_NUMBER_WIDTH) - count - 1 - (count > 4) - (sign != 0));
    if (sign && pad == GD_SYMBOL_ZERO) *symbol++ = sign;
    while (spare-- > 0) *symbol++ = pad;
    if (sign && pad != GD_SYMBOL_ZERO) *symbol++ = sign;
    while (count) {
        *symbol++ = (gd_symbol)(GD_SYMBOL_ZERO + reversed[--count]);
        if (count == 2 || count == 4) *symbol++ = gd_symbol_at(at + GD_NUMBER_BYTES);
    }
    return symbol;
}
#endif
