/* ---- Reading the design. ---- */

GD_HELPER gd_at gd_locate(gd_ref ref) {
#if defined(GD_NEAR)
    return (gd_at)ref;
#else
    return gd_bank((uint8_t)((uint32_t)ref >> 16)) + (uint16_t)ref;
#endif
}

GD_HELPER uint16_t gd_word(gd_at at) {
    return GD_READ_WORD(at);
}

GD_NOINLINE uint32_t gd_long(gd_at at) {
#if defined(GD_NEAR)
    return pgm_read_dword(at);
#else
    return (uint32_t)gd_word(at + 2) << 16 | gd_word(at);
#endif
}

GD_HELPER gd_ref gd_link(gd_at at) {
#if GD_LINK_BYTES > 2
    return (gd_ref)GD_READ(at + 2) << 16 | gd_word(at);
#else
    return gd_word(at);
#endif
}

GD_HELPER gd_at gd_follow(gd_at at) {
    return gd_locate(gd_link(at));
}

/* One of a table of links. */
GD_HELPER gd_ref gd_pick(gd_at table, uint16_t index) {
    return gd_link(table + index * GD_LINK_BYTES);
}

/* Goes through a list of items of one size. */
#define GD_EACH(item, left, list, size) for (item = (list), left = gd_word(item), item += 2; left--; item += (size))

/* Gives the place after the last byte that it read. */
GD_NOINLINE gd_at gd_read_bytes(gd_at at, uint8_t *bytes, uint16_t length) {
    for (; length--; at++) *bytes++ = GD_READ(at);
    return at;
}

#if GD_PACKED
/* Unpacks the first bytes of a run. The codes that are still to be expanded wait at the far end of the run's room. */
GD_NOINLINE gd_at gd_unpack(gd_at at, uint8_t *bytes, uint8_t length) {
    uint8_t *end = bytes + GD_PACKING_RUN, *waiting = end;
    gd_at dictionary = gd_locate(GD_DICTIONARY);
    do {
        uint8_t code = waiting == end ? GD_READ(at++) : *waiting++;
        while (code >= GD_FIRST_PAIR) {
            uint16_t pair = GD_READ_WORD(dictionary + (2u * code - GD_FIRST_PAIR));
            *--waiting = (uint8_t)(pair >> 8);
            code = (uint8_t)pair;
        }
        *bytes++ = code == GD_PACKING_ESCAPE ? GD_READ(at++) : GD_READ(dictionary + code);
    } while (--length);
    return at;
}
#endif

GD_NOINLINE void gd_zero(void *start, size_t length) {
    uint8_t *bytes = (uint8_t *)start, *end = bytes + length;
    if (length & 1) *bytes++ = 0;
    if (length & 2) *bytes++ = 0, *bytes++ = 0;
    while (bytes != end) {
        *bytes++ = 0;
        *bytes++ = 0;
        *bytes++ = 0;
        *bytes++ = 0;
    }
}

GD_NOINLINE void gd_copy(void *to, const void *from, size_t length) {
    uint8_t *bytes = (uint8_t *)to, *end = bytes + length;
    const uint8_t *source = (const uint8_t *)from;
    while (bytes != end) *bytes++ = *source++;
}

GD_NOINLINE void gd_spend(gd_display *d, uint8_t cost) {
    d->budget = d->budget > cost ? (uint8_t)(d->budget - cost) : 0;
}

#if GD_DRAWS
GD_NOINLINE gd_at gd_read_coords(gd_at at, gd_coord *coords, uint8_t count) {
    do {
        uint8_t first = GD_READ(at++);
        gd_coord value = (gd_coord)first + GD_COORD_LEAST;
        if (first == GD_COORD_ESCAPE) {
            value = (int16_t)gd_word(at);
            at += 2;
        }
        *coords++ = value;
    } while (--count);
    return at;
}

GD_NOINLINE void gd_read_box(gd_at at, gd_box *box) {
    box->top = GD_READ(at + GD_BOX_TOP);
    box->bottom = GD_READ(at + GD_BOX_BOTTOM);
    box->left = (gd_coord)gd_word(at + GD_BOX_LEFT);
    box->right = (gd_coord)gd_word(at + GD_BOX_RIGHT);
}
#endif
