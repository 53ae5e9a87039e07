/* ---- Chip-select transactions, for a module that takes each byte's lowest bit first. ---- */

/* Dots are drawn with bit 7 on top, and the top one goes first. So they are reversed when other bytes are not. */
GD_NOINLINE void gd_copy_out(const gd_display *d, uint8_t *bytes, uint8_t count) {
    const uint8_t *next = d->out + d->out_at;
    if (d->out_is_dots == d->msb_first) {
        do *bytes++ = *next++;
        while (--count);
    } else {
        do {
            uint8_t byte = *next++;
            /* Most bytes are 0, and need no reversing. */
            if (byte) byte = gd_reversed(byte);
            *bytes++ = byte;
        } while (--count);
    }
}

/* Whether the byte just handed over was a transaction's last. If so, the script moves on past its end. */
GD_HELPER bool gd_passes_end(gd_display *d) {
#if GD_DRAWS
    if (d->image_done < d->image_rows) return false;
#endif
    if (d->out_at != d->out_end || GD_READ(gd_locate(d->script)) != GD_OP_END) return false;
    d->script++;
    return true;
}

bool design_display_ends_transaction(const design_display *d) {
    return d->ends;
}

bool design_display_filament(const design_display *d) {
    return d->filament;
}

void design_display_msb_first(design_display *d, bool msb_first) {
    d->msb_first = msb_first;
}
