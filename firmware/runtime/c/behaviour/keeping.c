/* ---- Reading a display's state, and saving and restoring what it keeps. Only the calls that firmware makes are linked. ---- */

void design_display_show(design_display *d, int screen) {
    if (screen >= 0 && screen < GD_SCREEN_COUNT) gd_show(d, gd_pick(gd_locate(GD_SCREENS), (uint16_t)screen));
}

int design_display_current_screen(const design_display *d) {
    return (int)gd_screen_number(d->screen);
}

int design_display_current_language(const design_display *d) {
    return d->language;
}

int design_display_current_brightness(const design_display *d) {
    if (d->percent != GD_UNSET_PERCENT) return d->percent;
    return d->screen ? GD_READ(gd_locate(d->screen) + GD_SCREEN_PERCENT) : (uint8_t)GD_FIRST_PERCENT;
}

#if GD_TEXT_FIELDS
/* Writes one character of a text field as UTF-8, and gives how many bytes that took. One that the design lacks is U+FFFD. */
GD_NOINLINE uint8_t gd_spell(const uint8_t *held, uint8_t *bytes) {
    uint16_t symbol = (uint16_t)(held[0] | (GD_HELD_BYTES > 1 ? (unsigned)held[GD_HELD_BYTES - 1] << 8 : 0)), runs;
    uint32_t code = 0xFFFD;
    uint8_t count, index;
    gd_at run;
    GD_EACH(run, runs, gd_locate(GD_ALPHABET), GD_LETTERS_BYTES) {
        uint16_t past = (uint16_t)(symbol - gd_word(run + GD_LETTERS_SYMBOL));
        if (past <= GD_READ(run + GD_LETTERS_MORE)) code = gd_long(run + GD_LETTERS_CODE) + past;
    }
    count = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (index = count; --index; code >>= 6) bytes[index] = (uint8_t)(0x80 | (code & 0x3F));
    bytes[0] = (uint8_t)(count > 1 ? 0xF00u >> count | code : code);
    return count;
}

GD_NOINLINE size_t gd_get_text(const gd_display *d, gd_ref field, char *text, size_t room) {
    const uint8_t *held = d->values + gd_word(gd_locate(field) + GD_STRING_OFFSET);
    uint8_t left = *held++, bytes[4];
    size_t length = 0;
    if (room) *text = 0;
    for (; left--; held += GD_HELD_BYTES) {
        uint8_t count = gd_spell(held, bytes);
        length += count;
        if (length >= room) continue;
        gd_copy(text + length - count, bytes, count);
        text[length] = 0;
    }
    return length;
}
#endif

/* CRC-32, a byte at a time. */
GD_NOINLINE uint32_t gd_summed(uint32_t sum, uint8_t byte) {
    uint8_t bit;
    for (sum ^= byte, bit = 0; bit < 8; bit++) sum = sum >> 1 ^ (sum & 1 ? UINT32_C(0xEDB88320) : 0);
    return sum;
}

/* Bytes are written to `to`, or compared with `against`, or with neither only counted. */
typedef struct {
    uint8_t *to;
    const uint8_t *against;
    size_t count;
    uint32_t sum;
    bool differs;
} gd_saving;

GD_NOINLINE void gd_save_number(gd_saving *s, uint32_t value, uint8_t count) {
    for (; count--; value >>= 8, s->count++) {
        if (s->to) s->to[s->count] = (uint8_t)value;
        else if (!s->against) continue;
        else if (s->against[s->count] != (uint8_t)value) s->differs = true;
        s->sum = gd_summed(s->sum, (uint8_t)value);
    }
}

/* One of a list of keys. */
GD_HELPER uint32_t gd_key(gd_ref keys, uint16_t index) {
    return gd_long(gd_locate(keys) + 2 + 4u * index);
}

/* The place of the first key that agrees with this one but for its lowest bits; -1 if there is none. */
GD_NOINLINE int gd_find_key(gd_ref keys, uint32_t key, uint8_t ignored_bits) {
    uint16_t index;
    for (index = 0; index < gd_word(gd_locate(keys)); index++) {
        if (!((gd_key(keys, index) ^ key) >> ignored_bits)) return (int)index;
    }
    return -1;
}

GD_HELPER uint32_t gd_saved_long(const uint8_t *bytes) {
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

#if GD_KEEPS
GD_HELPER void gd_save_field(const gd_display *d, gd_saving *s, gd_at kept) {
    gd_ref field = gd_link(kept + GD_KEPT_FIELD_FIELD), options = gd_link(kept + GD_KEPT_FIELD_OPTIONS);
    uint32_t value;
    gd_save_number(s, gd_long(kept + GD_KEPT_FIELD_KEY), 4);
#if GD_TEXT_FIELDS
    if (GD_READ(kept + GD_KEPT_FIELD_KEY) & GD_KEPT_IS_TEXT) {
        const uint8_t *held = d->values + gd_word(gd_locate(field) + GD_STRING_OFFSET);
        uint8_t left = *held++, bytes[4] = {0, 0, 0, 0};
        for (; left--; held += GD_HELD_BYTES) {
            uint8_t count = gd_spell(held, bytes);
            gd_save_number(s, gd_saved_long(bytes), count);
        }
        gd_save_number(s, 0, 1);
        return;
    }
#endif
    value = (uint32_t)gd_get_number(d, field);
    gd_save_number(s, options ? gd_key(options, (uint16_t)value) : value, 4);
}

/* A field or an option that the design no longer has is passed over. */
GD_HELPER void gd_restore_field(gd_display *d, uint32_t key, const uint8_t *value) {
    gd_at kept;
    uint16_t count;
    GD_EACH(kept, count, gd_locate(GD_KEPT_FIELDS), GD_KEPT_FIELD_BYTES) {
        gd_ref field = gd_link(kept + GD_KEPT_FIELD_FIELD), options = gd_link(kept + GD_KEPT_FIELD_OPTIONS);
        int32_t number;
        if (gd_long(kept + GD_KEPT_FIELD_KEY) != key) continue;
#if GD_TEXT_FIELDS
        if (key & GD_KEPT_IS_TEXT) {
            gd_set_text(d, field, (const char *)value);
            return;
        }
#endif
        number = options ? gd_find_key(options, gd_saved_long(value), 0) : (int32_t)gd_saved_long(value);
        if (!options || number >= 0) gd_set_number(d, field, number);
    }
}

GD_HELPER void gd_restore_fields(gd_display *d, const uint8_t *bytes, size_t end) {
    size_t at = GD_KEPT_ENTRIES;
    while (at + 4 < end) {
        size_t next = at + 4;
        if (!(bytes[at] & GD_KEPT_IS_TEXT)) next += 3;
        else while (next < end && bytes[next]) next++;
        if (next >= end) return;
        gd_restore_field(d, gd_saved_long(bytes + at), bytes + at + 4);
        at = next + 1;
    }
}
#endif

GD_NOINLINE void gd_save_all(const gd_display *d, gd_saving *s) {
    size_t length = s->count;
    s->count = 0;
    s->sum = GD_SUM_START;
    gd_save_number(s, (uint32_t)length, GD_KEPT_LANGUAGE);
    gd_save_number(s, gd_key(GD_LANGUAGE_KEYS, d->language), 4);
    gd_save_number(s, d->percent, 1);
#if GD_KEEPS
    {
        gd_at kept;
        uint16_t count;
        GD_EACH(kept, count, gd_locate(GD_KEPT_FIELDS), GD_KEPT_FIELD_BYTES) gd_save_field(d, s, kept);
    }
#endif
    gd_save_number(s, s->sum, 4);
}

size_t design_display_save(const design_display *d, void *bytes, size_t room) {
    gd_saving saving = {NULL, NULL, 0, 0, false};
    gd_save_all(d, &saving);
    if (!bytes || saving.count > room) return 0;
    saving.to = (uint8_t *)bytes;
    gd_save_all(d, &saving);
    return saving.count;
}

bool design_display_unsaved(const design_display *d, const void *bytes, size_t length) {
    gd_saving saving = {NULL, NULL, 0, 0, false};
    gd_save_all(d, &saving);
    if (!bytes || saving.count > length) return true;
    saving.against = (const uint8_t *)bytes;
    gd_save_all(d, &saving);
    return saving.differs;
}

bool design_display_restore(design_display *d, const void *saved, size_t length) {
    const uint8_t *bytes = (const uint8_t *)saved;
    uint32_t sum = GD_SUM_START, key;
    size_t end, at;
    int language;
    if (!bytes || length < GD_KEPT_ENTRIES + 4) return false;
    end = bytes[0] | (size_t)bytes[1] << 8;
    if (end < GD_KEPT_ENTRIES + 4 || end > length) return false;
    for (end -= 4, at = 0; at < end; at++) sum = gd_summed(sum, bytes[at]);
    if (sum != gd_saved_long(bytes + end)) return false;
#if GD_KEEPS
    gd_restore_fields(d, bytes, end);
#endif
    design_display_brightness(d, bytes[GD_KEPT_PERCENT] > 100 ? -1 : bytes[GD_KEPT_PERCENT]);
    key = gd_saved_long(bytes + GD_KEPT_LANGUAGE);
    language = gd_find_key(GD_LANGUAGE_KEYS, key, 0);
    /* Setting the language comes last, since it also fires the rules that watch the restored values. */
    design_display_language(d, language < 0 ? gd_find_key(GD_LANGUAGE_KEYS, key, 16) : language);
    return true;
}
