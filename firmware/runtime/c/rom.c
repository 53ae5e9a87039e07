/* ---- Reading the design. Each of these moves past what it reads. ---- */

GD_HELPER gd_at gd_locate(gd_ref ref) {
#if GD_BANKED
    return gd_bank((uint8_t)(ref >> 16)) + (uint16_t)ref;
#else
    return GD_ADDRESS(gd_rom_0) + ref;
#endif
}

GD_APART uint8_t gd_byte(gd_at *at) {
    gd_at here = (*at)++;
    return GD_READ(here);
}

GD_APART uint16_t gd_word(gd_at *at) {
    gd_at here = *at;
    *at = here + 2;
    return (uint16_t)GD_READ_WORD(here);
}

GD_APART uint32_t gd_long(gd_at *at) {
    uint16_t low = gd_word(at);
    return (uint32_t)gd_word(at) << 16 | low;
}

GD_HELPER gd_ref gd_link(gd_at *at) {
#if GD_BANKED
    uint16_t offset = gd_word(at);
    return (gd_ref)gd_byte(at) << 16 | offset;
#else
    return gd_word(at);
#endif
}

GD_APART gd_at gd_follow(gd_at *at) {
    return gd_locate(gd_link(at));
}

/* One of a table of links. */
GD_APART gd_ref gd_pick(gd_at table, uint16_t index) {
    table += index * GD_LINK_BYTES;
    return gd_link(&table);
}

GD_APART void gd_read_bytes(gd_at *at, uint8_t *bytes, uint16_t length) {
    gd_at here = *at;
    for (*at += length; length--; here++) *bytes++ = GD_READ(here);
}

GD_APART void gd_zero(void *start, size_t length) {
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

GD_APART void gd_copy(void *to, const void *from, size_t length) {
    uint8_t *bytes = (uint8_t *)to, *end = bytes + length;
    const uint8_t *source = (const uint8_t *)from;
    while (bytes != end) *bytes++ = *source++;
}

GD_APART void gd_spend(gd_display *d, uint8_t cost) {
    d->budget = d->budget > cost ? (uint8_t)(d->budget - cost) : 0;
}

#if GD_DRAWS
/* A length or a place: one byte from -32, or else 255 and a signed word. */
GD_APART gd_coord gd_read_coord(gd_at *at) {
    gd_at here = (*at)++;
    uint8_t first = GD_READ(here);
    return first < 255 ? (gd_coord)first - 32 : (int16_t)gd_word(at);
}

GD_APART void gd_read_coords(gd_at *at, gd_coord *coords, uint8_t count) {
    while (count--) *coords++ = gd_read_coord(at);
}

GD_APART void gd_read_box(gd_at *at, gd_box *box) {
    box->top = gd_byte(at);
    box->bottom = gd_byte(at);
    box->left = (gd_coord)gd_word(at);
    box->right = (gd_coord)gd_word(at);
}

#endif
