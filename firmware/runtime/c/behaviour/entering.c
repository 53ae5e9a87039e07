/* ---- What settings lists need beyond steps and copies: entering times, dates and texts. ---- */

#if GD_STEPS_UNITS
GD_HELPER uint16_t gd_stepped_round(uint16_t value, bool down, uint16_t least, uint16_t most) {
    if (down) return value == least ? most : (uint16_t)(value - 1u);
    return value == most ? least : (uint16_t)(value + 1u);
}

GD_NOINLINE uint16_t gd_days_in(uint16_t year, uint8_t month) {
    return (uint16_t)(month == 2 ? 28 + !(year & 3) : 30 + ((month + (month >> 3)) & 1));
}

/* Steps one unit of a time or a date round. The others stay, except a day that the month lacks. */
GD_NOINLINE void gd_step_unit(gd_display *d, gd_ref field, gd_at at, bool down) {
    int32_t value = gd_get_number(d, field);
    uint8_t unit = GD_READ(at + GD_UNIT_STEP_UNIT);
    uint16_t was = gd_unit(value, unit);
    if (unit < GD_UNIT_YEAR) {
        int16_t seconds = unit == GD_UNIT_HOUR ? 3600 : unit == GD_UNIT_MINUTE ? 60 : 1;
        if (GD_READ(at + GD_UNIT_STEP_DROPS_SECONDS)) value -= gd_unit(value, GD_UNIT_SECOND);
        value += ((int32_t)gd_stepped_round(was, down, 0, unit == GD_UNIT_HOUR ? 23 : 59) - was) * seconds;
    } else {
        uint16_t year = gd_unit(value, GD_UNIT_YEAR), month = gd_unit(value, GD_UNIT_MONTH), day = gd_unit(value, GD_UNIT_DAY), last;
        if (unit == GD_UNIT_YEAR) year = gd_stepped_round(was, down, 1970, 2099);
        if (unit == GD_UNIT_MONTH) month = gd_stepped_round(was, down, 1, 12);
        last = gd_days_in(year, (uint8_t)month);
        if (unit == GD_UNIT_DAY) day = gd_stepped_round(was, down, 1, last);
        value = gd_days_of(year, (uint8_t)month, (uint8_t)(day < last ? day : last));
    }
    gd_change_number(d, field, value);
}
#endif

#if GD_TYPES
/* Adds the picked one of so many characters to a text that has room. */
GD_HELPER void gd_type(gd_display *d, gd_ref field, gd_at at, int32_t count) {
    uint8_t *length = d->values + gd_word(gd_locate(field) + GD_STRING_OFFSET);
    int32_t pick = gd_value(d->values, at + GD_TYPING_PICK);
    if (pick >= count || *length == GD_READ(gd_locate(field) + GD_STRING_MOST)) return;
    at = gd_follow(at + GD_TYPING_CHARACTERS) + (uint16_t)pick * (unsigned)GD_HELD_BYTES;
    gd_read_bytes(at, length + 1 + *length * (unsigned)GD_HELD_BYTES, GD_HELD_BYTES);
    ++*length;
}

GD_HELPER void gd_erase(gd_display *d, gd_ref field) {
    uint8_t *length = d->values + gd_word(gd_locate(field) + GD_STRING_OFFSET);
    if (!*length) return;
    --*length;
    gd_zero(length + 1 + *length * (unsigned)GD_HELD_BYTES, GD_HELD_BYTES);
}
#endif
