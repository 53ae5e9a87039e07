/* ---- What the module does by itself: its own text, tickers and blinking, over the drawn dots. ---- */

/* The first of a scene's sets of effects whose conditions hold. */
GD_HELPER gd_ref gd_wanted_effects(const gd_display *d) {
    gd_ref sets = d->drawing.scene ? gd_link(gd_locate(d->drawing.scene) + GD_SCENE_EFFECTS) : 0;
    gd_at set = gd_locate(sets);
#if GD_TRANSITIONS
    if (d->entering) return 0;
#endif
    if (!sets) return 0;
    while (!gd_holds(d->drawing.values, set + GD_EFFECT_SET_CONDITIONS)) set += GD_EFFECT_SET_BYTES;
    return gd_link(set + GD_EFFECT_SET_RUNNING);
}

GD_HELPER void gd_stop_effects(gd_display *d) {
    gd_at running = gd_locate(d->effects), effect;
    uint16_t count;
    bool blanks = GD_READ(running + GD_RUNNING_FLAGS) & GD_RUNNING_FLAG_STOP_BLANKS;
    d->script = gd_link(running + GD_RUNNING_STOP);
    GD_EACH(effect, count, running + GD_RUNNING_COUNT, GD_EFFECT_BYTES) {
        gd_box box;
        gd_read_box(effect + GD_EFFECT_BOX, &box);
        gd_mark(d, &box);
    }
    d->effects = 0;
    d->reprints = 0;
    if (!blanks) return;
    gd_unmark_all(d);
    d->shown.scene = 0;
    gd_start_comparing(d);
}

#if GD_SAVERS
/* Any byte ends a screen saver. It is the last of the effects. */
GD_HELPER void gd_restart_saver(gd_display *d) {
    gd_at running = gd_locate(d->effects);
    if (!d->effects || !(GD_READ(running + GD_RUNNING_FLAGS) & GD_RUNNING_FLAG_SAVES)) return;
    d->reprints = (uint8_t)(d->reprints | 1u << (gd_word(running + GD_RUNNING_COUNT) - 1));
}

#endif
GD_HELPER bool gd_overlaps(gd_at at, const gd_box *other) {
    gd_box box;
    gd_read_box(at, &box);
    return box.left < other->right && other->left < box.right && box.top < other->bottom && other->top < box.bottom;
}

/*
 * Whether the running effects can go on after their fields have changed; or, given a box, after that is written.
 * Those that can be sent again in place are noted.
 */
GD_NOINLINE bool gd_effects_survive(gd_display *d, const gd_box *written) {
    gd_at effect;
    uint16_t count;
    uint8_t bit = 1;
    GD_EACH(effect, count, gd_locate(d->effects) + GD_RUNNING_COUNT, GD_EFFECT_BYTES) {
        if (written ? gd_overlaps(effect + GD_EFFECT_BOX, written) : gd_differs(d, effect + GD_EFFECT_SPANS)) {
            if (!bit || !gd_link(effect + GD_EFFECT_RESEND) || (written && !GD_READ(effect + GD_EFFECT_MIRRORS))) return false;
            d->reprints |= bit;
        }
        bit = (uint8_t)(bit << 1);
    }
    return true;
}

#if GD_VARIANTS
#define GD_UNMEASURED 0xFFFFu

/* How long the text that scrolls is: in dots, or in the module's own cells. GD_UNMEASURED asks for another poll. */
GD_NOINLINE uint16_t gd_length_of(gd_display *d, gd_at measure) {
    gd_text t;
    gd_at lettering = measure + GD_MEASURE_LETTERING;
    uint16_t longest = 0;
#if GD_OFF_SCREEN
    if (GD_READ(measure + GD_MEASURE_IN_DOTS)) {
        gd_canvas *c = &d->canvas;
        c->values = d->drawing.values;
        gd_resume(c, d->budget);
        if (!GD_RESUMED(c)) gd_rewind(c);
        gd_take_text(c, &t, lettering);
        t.form[GD_TEXT_PITCH] = 0;
        gd_measure(c, &t);
        d->budget = gd_suspend(c);
        return GD_STOPPED(c) ? GD_UNMEASURED : (uint16_t)c->cursor.widest;
    }
#endif
#if GD_PRINTS
    {
        gd_at table = gd_follow(lettering + GD_LETTERING_STYLE + GD_STYLE_FONT), bytes;
        uint16_t index, line = 0;
        gd_fill_text(&t, gd_follow(lettering + GD_LETTERING_TEXT), d->drawing.values);
        for (index = 0; index < t.length; index++) {
            uint8_t cells;
            gd_spelling(table, t.symbols[index], &bytes, &cells);
            line = t.symbols[index] == GD_SYMBOL_NEWLINE ? 0 : (uint16_t)(line + cells);
            if (line > longest) longest = line;
        }
    }
#endif
    return longest;
}
#endif

/* Starts the picture's effects, or sends one again. False if they are as they should be. */
GD_HELPER bool gd_finish_effects(gd_display *d) {
    gd_at start, variant;
    if (d->reprints) {
        gd_at effect = gd_locate(d->effects) + GD_RUNNING_BYTES;
        uint8_t bit = 1;
        for (; !(d->reprints & bit); bit = (uint8_t)(bit << 1)) effect += GD_EFFECT_BYTES;
        d->reprints ^= bit;
        d->script = gd_link(effect + GD_EFFECT_RESEND);
        return true;
    }
    if (d->effects || !(d->effects = gd_wanted_effects(d))) return false;
    start = gd_follow(gd_locate(d->effects) + GD_RUNNING_START);
    variant = start + GD_START_BYTES;
#if GD_VARIANTS
    {
        uint16_t length = gd_link(start + GD_START_LENGTH) ? gd_length_of(d, gd_follow(start + GD_START_LENGTH)) : 0;
        gd_spend(d, GD_PIECE_COST);
        if (length == GD_UNMEASURED) {
            d->effects = 0;
            return true;
        }
        while (gd_word(variant + GD_VARIANT_LONGEST) < length) variant += GD_VARIANT_BYTES;
    }
#endif
    d->script = gd_link(variant + GD_VARIANT_SCRIPT);
    return true;
}
