/* ---- Series. Their numbers are not kept: each spectrum has its bars' levels among the values, and then its peaks'. ---- */

#if GD_PEAKS
/* A flag in `peak_waits`: the peak was pushed up since the last poll, so its hold time has not started yet. */
#define GD_PUSHED 0x8000u

/* Lets the peaks fall for the time that has gathered, and notes when the next will. */
GD_NOINLINE void gd_drop_peaks(gd_display *d) {
    uint32_t gathered_ms = d->peaks_us / 1000;
    uint16_t count, least_ms = 0xFFFF, *wait_ms = d->peak_waits;
    gd_at at;
    d->peaks_us %= 1000;
    GD_EACH(at, count, gd_locate(GD_ALL_BARS), GD_BARS_BYTES) {
        uint16_t fall_ms = gd_word(at + GD_BARS_FALL_MS);
        uint8_t bands = GD_READ(at + GD_BARS_COUNT), left = fall_ms ? bands : 0;
        uint8_t *level = d->values + gd_word(at + GD_BARS_OFFSET) + 1, *peak = level + bands;
        for (; left--; level++, peak++, wait_ms++) {
            uint32_t elapsed_ms = *wait_ms & GD_PUSHED ? 0 : gathered_ms;
            *wait_ms = (uint16_t)(*wait_ms & ~GD_PUSHED);
            for (; *peak > *level && elapsed_ms >= *wait_ms; *wait_ms = fall_ms) {
                elapsed_ms -= *wait_ms;
                --*peak;
                d->changed = true;
            }
            if (*peak == *level) continue;
            *wait_ms = (uint16_t)(*wait_ms - elapsed_ms);
            if (*wait_ms < least_ms) least_ms = *wait_ms;
        }
    }
    d->peaks_due_us = least_ms == 0xFFFF ? 0 : least_ms * UINT32_C(1000);
    d->peaks_pushed = false;
}

GD_HELPER uint32_t gd_until_peaks_us(const gd_display *d) {
    if (d->peaks_pushed) return 0;
    return !d->peaks_due_us ? GD_NEVER : d->peaks_due_us > d->peaks_us ? d->peaks_due_us - d->peaks_us : 0;
}

/* They ask for a picture only from rest, so that a display comes to rest however slow its link. */
GD_HELPER void gd_run_peaks(gd_display *d, uint32_t elapsed_us, bool rests) {
    if (d->peaks_due_us) d->peaks_us += elapsed_us;
    if (d->peaks_pushed || ((rests || d->changed) && !gd_until_peaks_us(d))) gd_drop_peaks(d);
}
#endif

/* A bar pushes its peak up, and starts its hold on leaving it. The samples leave no peaks behind. */
GD_NOINLINE void gd_set_series(gd_display *d, gd_ref field, const int16_t *numbers, size_t length) {
    gd_at at;
    uint16_t count;
#if GD_PEAKS
    uint16_t *waits_ms = d->peak_waits;
    if (!d->peaks_pushed && !gd_until_peaks_us(d)) gd_drop_peaks(d);
    d->peaks_pushed = true;
#endif
    d->changed = true;
    GD_EACH(at, count, gd_locate(GD_ALL_BARS), GD_BARS_BYTES) {
        uint8_t bands = GD_READ(at + GD_BARS_COUNT), band, *was_set = d->values + gd_word(at + GD_BARS_OFFSET), *levels = was_set + 1;
        bool own = gd_word(at + GD_BARS_SERIES) == gd_word(gd_locate(field) + GD_SERIES_NUMBER);
#if GD_PEAKS
        bool has_peaks = gd_word(at + GD_BARS_FALL_MS) != 0;
#endif
        for (band = 0; own && band < bands; band++) {
            uint8_t level = (uint8_t)(numbers && band < length ? gd_level(numbers[band], at + GD_BARS_SCALE) : 0);
#if GD_PEAKS
            uint8_t top = *was_set && levels[band] > level ? levels[band] : level;
            if (has_peaks && (!*was_set || top >= levels[bands + band])) {
                levels[bands + band] = top;
                waits_ms[band] = (uint16_t)(gd_word(at + GD_BARS_HOLD_MS) | GD_PUSHED);
            }
#endif
            levels[band] = level;
        }
        if (own) *was_set = true;
#if GD_PEAKS
        if (has_peaks) waits_ms += bands;
#endif
    }
}
