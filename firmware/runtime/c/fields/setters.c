/* ---- Setting fields. ---- */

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
/* A sequence's step may override fields' values. A field that was set after the sequence ended keeps its own. */
GD_NOINLINE void gd_cover_values(gd_display *d, gd_ref covers) {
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

GD_NOINLINE int32_t gd_get_number(const gd_display *d, gd_ref field) {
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
GD_NOINLINE void gd_set_number(gd_display *d, gd_ref field, int32_t value) {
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
