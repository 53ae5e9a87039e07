/* ---- Bringing the glass to what is wanted, a little at a time. ---- */

GD_NOINLINE bool gd_send_level(gd_display *d, bool only_dimmer) {
    uint8_t level = gd_wanted_level(d);
    if (level == d->level || (only_dimmer && level > d->level)) return false;
    d->level = level;
    d->script = gd_level_script(level);
#if GD_SAVERS
    gd_restart_saver(d);
#endif
    return true;
}

/* Puts the module in a known state, whatever it was doing. That blanks the glass. */
GD_HELPER void gd_open(gd_display *d) {
    d->script = GD_OPEN;
    d->reopen = d->needs_set_up = false;
    d->resend_lit = 0;
    d->level = GD_FULL_LEVEL;
    d->drawing.scene = 0;
    gd_unmark_all(d);
#if GD_PAGES
    gd_reset_pages(d);
#endif
#if GD_EFFECTS
    d->effects = 0;
    d->reprints = 0;
#endif
#if GD_TRANSITIONS
    d->entering = 0;
#endif
#if GD_RECORDINGS
    d->recorded = d->resume = 0;
    d->rest_us = 0;
    d->untouched = true;
#endif
}

/* Readies a module that may have restarted, without changing the glass. The next picture sends every lit dot. */
GD_HELPER void gd_set_up(gd_display *d) {
    d->script = GD_SET_UP;
    d->needs_set_up = false;
    d->level = GD_UNSET_PERCENT;
    d->resend_lit = 0xFF;
}

/* Fixes what the next picture is, so that values set meanwhile cannot tear it. */
GD_HELPER void gd_take_snapshot(gd_display *d) {
    gd_copy(&d->shown, &d->drawing, sizeof d->shown);
    gd_copy(d->drawing.values, d->values, sizeof d->values);
    if (GD_VALUE_BYTES > 128) gd_spend(d, (uint8_t)(GD_VALUE_BYTES < 32000 ? GD_VALUE_BYTES / 128 : 255));
    d->drawing.scene = gd_wanted_scene(d);
#if GD_SHIFTS
    d->drawing.orbit = d->drawing.scene ? d->orbit : 0;
#endif
#if GD_SEQUENCES
    d->drawing_serial = d->serial;
#endif
#if GD_COVERS
    if (d->step) gd_cover_values(d, gd_step_link(d, GD_STEP_COVERS));
#endif
}

#if GD_RECORDINGS
#include "recordings.c"
#endif

#if GD_TRANSITIONS
#include "transitions.c"
#endif

GD_HELPER void gd_begin_picture(gd_display *d) {
#if GD_SEQUENCES
    bool new_step = d->drawing_serial != d->serial;
    (void)new_step;
#endif
    d->changed = false;
#if GD_RECORDINGS
    d->untouched = false;
#endif
#if GD_TRANSITIONS
    if (d->entering && !new_step && gd_wanted_scene(d)) {
        gd_move_on(d);
        return;
    }
    /* One that is cut short leaves a picture that no view describes. */
    if (d->entering && d->moved) gd_mark_all(d);
    else if (d->entering) gd_copy(&d->drawing, &d->shown, sizeof d->shown);
    d->entering = 0;
#endif
    gd_take_snapshot(d);
#if GD_MOTION
    gd_notice_movers(d);
#endif
#if GD_SHARES_GLASS
    /* The firmware may have put characters or stored pictures there, or a restart the power-up content. */
    if (d->resend_lit) gd_mark_all(d);
#endif
#if GD_TRANSITIONS
    if (new_step && d->playing && d->drawing.scene && d->step_ms < gd_step_ms(d, GD_STEP_TRANSITION_MS)) {
        d->entering = gd_step_byte(d, GD_STEP_ENTERING);
        d->draw_transition = gd_draw_transition;
        d->moved = 0;
        if (d->resend_lit) gd_mark_all(d);
        gd_move_on(d);
    } else
#endif
#if GD_PAGES
    if (!gd_begin_hidden_page(d))
#endif
    gd_start_comparing(d);
#if GD_EFFECTS
    if (d->effects) {
        bool stays = !d->resend_lit && d->effects == gd_wanted_effects(d) && gd_effects_survive(d, NULL);
#if GD_SEQUENCES
        /* One that holds the module up has run its course, so a new step plays it again. */
        if (new_step && d->playing && GD_READ(gd_locate(d->effects) + GD_RUNNING_FLAGS) & GD_RUNNING_FLAG_HOLDS_UP) stays = false;
#endif
        if (!stays) gd_stop_effects(d);
    }
#endif
}

/* A blank glass is quicker by the module's own command. */
GD_HELPER void gd_clear_if_blank(gd_display *d) {
    if (!GD_HAS_CLEAR || d->drawing.scene || !(d->shown.scene || d->any_dirty)) return;
    d->script = GD_CLEAR;
    d->shown.scene = 0;
    gd_unmark_all(d);
    d->stage = GD_FINISHING;
}

GD_HELPER void gd_finish_picture(gd_display *d) {
#if GD_PAGES
    if (gd_show_written_page(d)) return;
#endif
    d->any_dirty = 0;
    d->resend_lit = 0;
#if GD_TRANSITIONS
    if (d->entering && d->moved < gd_travel(d)) {
        if (!gd_send_level(d, false)) d->stage = GD_RESTING;
        return;
    }
    /* Values stood still while it moved. */
    if (d->entering) d->changed = true;
    d->entering = 0;
#endif
#if GD_EFFECTS
    if (!d->effects && gd_send_level(d, false)) return;
    if (gd_finish_effects(d)) return;
#endif
    if (gd_send_level(d, false)) return;
    d->stage = GD_RESTING;
#if GD_POWERS
    gd_switch_off_if_due(d);
#endif
#if GD_SEQUENCES
    d->drawn_serial = d->drawing_serial;
#endif
#if GD_MOTION
    gd_resume_frame(d);
#endif
}

/* Whether the rest of the picture being sent is no longer wanted. Its unsent parts stay dirty for the next picture. */
GD_HELPER bool gd_outdated(const gd_display *d) {
    return d->changed && (d->reopen || gd_wanted_scene(d) != d->drawing.scene);
}

GD_NOINLINE bool gd_has_work(const gd_display *d) {
#if GD_MACRO
    if (d->macro_due) return true;
#endif
#if GD_MOTION
    if (d->frame_wanted) return true;
#endif
    return d->script || d->stage != GD_RESTING || (d->started && d->changed);
}

/* The worker that brings the glass to what is wanted. */
GD_NOINLINE bool gd_work(gd_display *d) {
    if (gd_continue_script(d)) return true;
    if (!gd_has_work(d)) return false;
#if GD_SCROLLS
    if (d->measuring) {
        gd_measure_movers(d);
    } else
#endif
    if (d->stage == GD_COMPARING) {
        gd_clear_if_blank(d);
        if (!d->script && !gd_compare(d)) gd_start_planning(d);
#if GD_PAGES
    } else if (d->stage == GD_MARKING) {
        gd_mark_next_box(d);
#endif
    } else if (d->stage == GD_FINISHING) {
        gd_finish_picture(d);
    } else if (d->stage != GD_RESTING) {
        if (gd_outdated(d)) d->stage = GD_RESTING;
#if GD_MOTION
        else if (gd_gives_way(d)) d->stage = GD_RESTING;
        else if (d->unsent_right) gd_write_range(d, d->unsent_range, d->image_left + d->image_width, d->unsent_right);
#endif
#if GD_COLUMNS
        else if (d->stage == GD_PLANNING_COLUMNS) gd_plan_columns(d);
#endif
        else gd_plan_rows(d);
#if GD_POWERS
    } else if (gd_tend_dark_tube(d)) {
        return true;
#endif
#if GD_MACRO
    } else if (d->macro_due) {
        d->macro_due = false;
        d->reopen = d->changed = true;
        if (!d->off) d->script = GD_RUN_MACRO;
#endif
    } else if (d->reopen) {
        gd_open(d);
    } else if (d->needs_set_up) {
        gd_set_up(d);
#if GD_CLOCK
    } else if (d->clock_due) {
        d->clock_due = false;
        d->script = GD_SET_CLOCK;
#endif
#if GD_LISTS
    } else if (d->changed && gd_fetch_row(d)) {
        return true;
#endif
#if GD_RECORDINGS
    } else if (gd_follow_recording(d)) {
        return true;
#endif
#if GD_MOTION
    } else if (gd_takes_frame(d)) {
        return true;
#endif
    } else if (!gd_send_level(d, true)) {
        /* Dimming comes first and brightening last, so that neither picture flashes up too bright. */
        gd_spend(d, 1);
        gd_begin_picture(d);
    }
    return true;
}
