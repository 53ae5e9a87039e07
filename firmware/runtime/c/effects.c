/* ---- What the module does by itself: its own text, tickers and blinking, over the drawn dots. ---- */

enum { GD_STOP_BLANKS = 1, GD_HOLDS_UP = 2 };
enum { GD_EFFECT_BYTES = 7 + 2 * GD_LINK_BYTES };

/* The first of a scene's sets of effects whose conditions hold. */
GD_HELPER gd_ref gd_wanted_effects(const gd_display *d) {
    gd_ref list = d->drawing.scene ? gd_pick(gd_locate(d->drawing.scene), 0) : 0;
    gd_at at = gd_locate(list);
#if GD_TRANSITIONS
    if (d->entering) return 0;
#endif
    while (list) {
        bool holds = gd_holds(d->drawing.values, &at);
        gd_ref effects = gd_link(&at);
        if (holds) return effects;
    }
    return 0;
}

/* Gives the first of the running effects' entries, and how many there are. */
GD_HELPER gd_at gd_effect_entries(const gd_display *d, uint16_t *count) {
    gd_at at = gd_locate(d->effects) + 1 + 2 * GD_LINK_BYTES;
    *count = gd_word(&at);
    return at;
}

GD_HELPER void gd_stop_effects(gd_display *d) {
    gd_at at = gd_locate(d->effects);
    uint16_t count;
    bool blanks = gd_byte(&at) & GD_STOP_BLANKS;
    d->script = gd_link(&at);
    for (at = gd_effect_entries(d, &count); count--; at += GD_EFFECT_BYTES) {
        gd_at entry = at;
        gd_box box;
        gd_read_box(&entry, &box);
        gd_mark(d, &box);
    }
    d->effects = 0;
    d->reprints = 0;
    if (!blanks) return;
    gd_unmark_all(d);
    d->shown.scene = 0;
    gd_start_comparing(d);
}

/*
 * Whether the running effects can go on although their fields have changed, or with a box, although that is written.
 * Those that can be sent again in place are noted.
 */
GD_APART bool gd_effects_bear(gd_display *d, const gd_box *written) {
    uint16_t count;
    gd_at at = gd_effect_entries(d, &count);
    uint8_t bit = 1;
    for (; count--; bit = (uint8_t)(bit << 1)) {
        gd_box box;
        gd_at spans;
        bool mirrors, resendable;
        gd_read_box(&at, &box);
        mirrors = gd_byte(&at);
        spans = gd_follow(&at);
        resendable = gd_link(&at) && bit;
        if (!(written ? gd_narrow(&box, written) : gd_differs(d, &spans))) continue;
        if (!resendable || (written && !mirrors)) return false;
        d->reprints |= bit;
    }
    return true;
}

#if GD_LADDERS
#define GD_UNMEASURED 0xFFFFu

/* How long the text that scrolls is: in dots, or in the module's own cells. GD_UNMEASURED asks for another poll. */
GD_APART uint16_t gd_length_of(gd_display *d, gd_at at) {
    gd_text t;
    uint16_t longest = 0;
    uint8_t in_dots = gd_byte(&at);
    gd_fill_text(&t, gd_follow(&at), d->drawing.values);
#if GD_TAPES
    if (in_dots) {
        gd_canvas c;
        gd_use_font(&t, &at);
        gd_resume(d, &c);
        if (!GD_RESUMED(&c)) gd_rewind(&c);
        GD_TIRE(&c, GD_START_EFFORT + t.length);
        gd_measure(&c, &t, 0);
        gd_suspend(d, &c);
        longest = GD_STOPPED(&c) ? GD_UNMEASURED : (uint16_t)c.cursor.widest;
    }
#endif
#if GD_PRINTS
    if (!in_dots) {
        gd_at table = gd_follow(&at), bytes;
        uint16_t index, line = 0;
        for (index = 0; index < t.length; index++) {
            uint8_t cells;
            gd_spelling(table, t.symbols[index], &bytes, &cells);
            line = t.symbols[index] == GD_NEWLINE ? 0 : line + cells;
            if (line > longest) longest = line;
        }
    }
#endif
    return longest;
}
#endif

/* Starts the picture's effects, or sends one again. False if they are as they should be. */
GD_HELPER bool gd_finish_effects(gd_display *d) {
    gd_at at;
    gd_ref gauge;
    if (d->reprints) {
        uint16_t count;
        uint8_t bit = 1;
        for (at = gd_effect_entries(d, &count); !(d->reprints & bit); bit = (uint8_t)(bit << 1)) at += GD_EFFECT_BYTES;
        d->reprints ^= bit;
        d->script = gd_pick(at + 7, 1);
        return true;
    }
    if (d->effects || !(d->effects = gd_wanted_effects(d))) return false;
    /* A ladder has a script for each of some lengths of one text, the shortest first. */
    at = gd_locate(gd_pick(gd_locate(d->effects) + 1, 1));
    gauge = gd_link(&at);
#if GD_LADDERS
    {
        uint16_t length = gauge ? gd_length_of(d, gd_locate(gauge)) : 0;
        gd_spend(d, GD_PIECE_COST);
        if (length == GD_UNMEASURED) {
            d->effects = 0;
            return true;
        }
        while (gd_word(&at) < length) at += GD_LINK_BYTES;
    }
#else
    (void)gauge;
    gd_word(&at);
#endif
    d->script = gd_link(&at);
    return true;
}
