/* ---- How rules change fields, and what firmware is told of that. ---- */

#if GD_REPORTS
/* Sets a field's bit. Hidden fields are numbered after the design's own, and have none. */
GD_NOINLINE void gd_report(uint8_t *bits, gd_ref field) {
    uint16_t number = gd_word(gd_locate(field) + GD_FIELD_NUMBER);
    if (number < GD_REPORTED_FIELDS) bits[number >> 3] = (uint8_t)(bits[number >> 3] | 1 << (number & 7));
}

GD_NOINLINE int gd_take_report(uint8_t *bits) {
    uint16_t number;
    for (number = 0; number < GD_REPORTED_FIELDS; number++) {
        uint8_t bit = (uint8_t)(1 << (number & 7));
        if (!(bits[number >> 3] & bit)) continue;
        bits[number >> 3] ^= bit;
        return (int)number + 1;
    }
    return 0;
}

int design_display_changed_field(design_display *d) {
    return gd_take_report(d->changed_fields);
}

int design_display_confirmed_field(design_display *d) {
    return gd_take_report(d->confirmed_fields);
}

GD_NOINLINE void gd_change_number(gd_display *d, gd_ref field, int32_t value) {
    int32_t before = gd_get_number(d, field);
    gd_set_number(d, field, value);
    if (gd_get_number(d, field) != before) gd_report(d->changed_fields, field);
}
#else
#define gd_change_number gd_set_number
#endif

#if GD_TEXT_FIELDS
/* Puts one of a text's bytes in its place. */
GD_HELPER void gd_change_byte(gd_display *d, gd_ref field, uint8_t *held, uint8_t byte) {
#if GD_REPORTS
    if (*held != byte) gd_report(d->changed_fields, field);
#else
    (void)d;
    (void)field;
#endif
    *held = byte;
}

/* Reads all of a text's bytes, and gives the place after them. */
GD_HELPER gd_at gd_change_text(gd_display *d, gd_ref field, gd_at bytes, uint16_t count) {
    uint8_t *held = d->values + gd_word(gd_locate(field) + GD_STRING_OFFSET);
    gd_note_setting(d, gd_locate(field) + GD_STRING_NUMBER);
#if GD_REPORTS
    for (; count--; bytes++) gd_change_byte(d, field, held++, GD_READ(bytes));
    return bytes;
#else
    return gd_read_bytes(bytes, held, count);
#endif
}

#if GD_COPIES
GD_HELPER void gd_copy_text(gd_display *d, gd_ref field, const uint8_t *from) {
    gd_at at = gd_locate(field);
    uint8_t *held = d->values + gd_word(at + GD_STRING_OFFSET), most = GD_READ(at + GD_STRING_MOST);
    uint8_t length = *from < most ? *from : most;
    uint16_t index;
    gd_note_setting(d, at + GD_STRING_NUMBER);
    gd_change_byte(d, field, held, length);
    for (index = 1; index <= most * (unsigned)GD_HELD_BYTES; index++) {
        gd_change_byte(d, field, held + index, index <= length * (unsigned)GD_HELD_BYTES ? from[index] : 0);
    }
}
#endif
#endif

#if GD_RESCALES
/* A number with more decimals, as far as 32 bits reach; or with fewer, where halves round away from zero. */
GD_HELPER int32_t gd_rescaled(int32_t value, int16_t more) {
    uint32_t size = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
    for (; more > 0; more--) {
        if (size > INT32_MAX / 10) return value < 0 ? INT32_MIN : INT32_MAX;
        size *= 10;
    }
    for (; more < 0; more++) size = (size + (more == -1 ? 5 : 0)) / 10;
    return (int32_t)(value < 0 ? 0u - size : size);
}
#else
#define gd_rescaled(value, more) (value)
#endif

/* A step stops at the end of the range. With wrap, one from that end goes to the other. */
GD_NOINLINE void gd_step_field(gd_display *d, gd_ref field, int32_t by, bool wrap, bool backwards) {
    int32_t value = gd_get_number(d, field);
    int32_t least = (int32_t)gd_long(gd_locate(field) + GD_FIELD_LEAST), most = gd_most(d, field);
    uint32_t size = by < 0 ? 0u - (uint32_t)by : (uint32_t)by, room;
    bool down = (by < 0) != backwards;
#if GD_LISTS
    /* A list's cursor may start beyond the rows that the list has. */
    value = value > most ? most : value < least ? least : value;
#endif
    room = down ? (uint32_t)value - (uint32_t)least : (uint32_t)most - (uint32_t)value;
    if (size > room) value = down != (wrap && !room) ? least : most;
    else value = (int32_t)(down ? (uint32_t)value - size : (uint32_t)value + size);
    gd_change_number(d, field, value);
}
