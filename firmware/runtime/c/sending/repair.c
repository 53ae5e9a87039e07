/* ---- Sending everything again now and then, for a module that may have restarted. ---- */

/* About 32 bytes, which is as long as an update waits behind the repair. */
#define GD_REPAIR_COLUMNS (GD_HEIGHT < 256 ? 256 / GD_HEIGHT : 1)

/* The repair works in cells so many rows high. It resends a cell whole, or skips it whole to spare an effect. */
#if GD_AVOIDS_BYTE
/* To avoid the forbidden byte, a write may reach into other bands, so whole columns go together. */
#define GD_REPAIR_ROWS GD_HEIGHT
#else
#define GD_REPAIR_ROWS 8
#endif

#if GD_EFFECTS
/* Starting the module's effects afresh shows in their boxes, so it is done in only one round of this many. */
#define GD_ROUNDS_PER_RESTART 12

/* The repair record of the running effects. Every set of effects has one. */
GD_HELPER gd_at gd_repair_of_effects(const gd_display *d) {
    gd_at row;
    uint16_t count;
    GD_EACH(row, count, gd_locate(GD_REPAIRS), GD_REPAIR_BYTES) {
        if (gd_link(row + GD_REPAIR_RUNNING) == d->effects) break;
    }
    return row;
}

/* Whether writing a box would stop the running effects. Those that mirror the dots are only sent again after it. */
GD_HELPER bool gd_under_effect(const gd_display *d, const gd_box *box) {
    gd_at effect;
    uint16_t count;
    if (!d->effects) return false;
    if (GD_READ(gd_repair_of_effects(d) + GD_REPAIR_FLAGS) & GD_REPAIR_FLAG_COVERS) return true;
    GD_EACH(effect, count, gd_locate(d->effects) + GD_RUNNING_COUNT, GD_EFFECT_BYTES) {
        bool follows = GD_READ(effect + GD_EFFECT_MIRRORS) && gd_link(effect + GD_EFFECT_RESEND);
        if (!follows && gd_overlaps(effect + GD_EFFECT_BOX, box)) return true;
    }
    return false;
}

GD_HELPER void gd_repeat_effects(gd_display *d, design_repair *repair) {
    gd_at row = gd_repair_of_effects(d);
    d->script = gd_link(row + GD_REPAIR_EFFECTS);
    if (!(GD_READ(row + GD_REPAIR_FLAGS) & GD_REPAIR_FLAG_MAY_RESTART) || ++repair->rounds < GD_ROUNDS_PER_RESTART) return;
    repair->rounds = 0;
    d->script = gd_link(row + GD_REPAIR_RESTART);
    /* The next picture then stops them, draws what lies under them, and starts them again. */
    if (!d->script) d->needs_set_up = true;
}
#endif

/* Whether the glass holds a whole picture, so that parts of it can be sent again. */
GD_HELPER bool gd_between_pictures(const gd_display *d) {
#if GD_TRANSITIONS
    if (d->entering) return false;
#endif
#if GD_RECORDINGS
    if (d->recorded && d->playing) return false;
#endif
    return !d->script && d->stage == GD_RESTING && !d->reopen;
}

GD_HELPER void gd_begin_round(gd_display *d, design_repair *repair) {
    repair->began_us = d->now_us;
#if GD_POWERS
    /* Setting up would switch the tube on. */
    if (d->tube_off) {
        d->needs_set_up = true;
        return;
    }
#endif
    repair->columns_left = GD_WIDTH;
    d->level = GD_UNSET_PERCENT;
    d->script = GD_SET_UP;
#if GD_EFFECTS
    if (d->effects) d->script = gd_link(gd_repair_of_effects(d) + GD_REPAIR_SET_UP);
#endif
}

GD_HELPER void gd_mark_next_columns(gd_display *d, design_repair *repair) {
    uint8_t count;
#if GD_EFFECTS
    if (repair->columns_left == GD_WIDTH && d->effects) gd_repeat_effects(d, repair);
#endif
    for (count = 0; count < GD_REPAIR_COLUMNS && repair->columns_left; count++) {
        gd_box box;
        box.left = (gd_coord)(GD_WIDTH - repair->columns_left--);
        box.right = (gd_coord)(box.left + 1);
        for (box.top = 0; box.top < GD_HEIGHT; box.top = box.bottom) {
            box.bottom = (gd_coord)(box.top + GD_REPAIR_ROWS < GD_HEIGHT ? box.top + GD_REPAIR_ROWS : GD_HEIGHT);
#if GD_EFFECTS
            if (gd_under_effect(d, &box)) continue;
#endif
            gd_mark(d, &box);
        }
    }
}

void design_display_repair(design_display *d, design_repair *repair, uint32_t period_ms) {
    uint32_t since_us = d->now_us - repair->began_us, period_us = period_ms * 1000;
    if (!d->started || !period_ms) return;
#if GD_EFFECTS
    /* A long scroll keeps the link busy, but must not count as updates that leave no gap: that would replay it. */
    if (d->effects && GD_READ(gd_locate(d->effects) + GD_RUNNING_FLAGS) & GD_RUNNING_FLAG_HOLDS_UP) repair->overdue_us = d->now_us + period_us;
#endif
    if (gd_between_pictures(d)) {
        if (repair->columns_left) gd_mark_next_columns(d, repair);
        else if (since_us >= period_us) gd_begin_round(d, repair);
        else return;
        repair->overdue_us = d->now_us + period_us;
    } else if (since_us >= period_us && (int32_t)(d->now_us - repair->overdue_us) >= 0) {
        /* The link has been too busy for a repair, so the next update resends the whole picture. */
        repair->began_us = d->now_us;
        repair->overdue_us = d->now_us + period_us;
        d->needs_set_up = true;
    } else {
        return;
    }
    d->changed = true;
}
