/* ---- Rules: what inputs and timeouts do. ---- */

#if GD_GOES_BACK
GD_HELPER void gd_go_back(gd_display *d, gd_ref first_screen) {
    gd_end_sequence(d);
    if (d->depth) {
        uint8_t index;
        gd_go_to(d, d->history[0] ? d->history[0] : first_screen, false);
        for (index = 1; index < GD_BACK_DEPTH; index++) d->history[index - 1] = d->history[index];
        d->depth--;
    }
}
#endif

#if GD_REPEATS
static void gd_press_again(gd_display *d, gd_ref input);

#endif
GD_NOINLINE void gd_fire(gd_display *d, gd_at action, bool backwards) {
    uint8_t kind;
    d->changed = true;
    while ((kind = GD_READ(action + GD_ACTION_KIND)) != GD_DO_NOTHING_MORE) {
        gd_ref subject = gd_link(action + GD_ACTION_SUBJECT);
        int32_t number = (int32_t)gd_long(action + GD_ACTION_NUMBER);
#if GD_COPIES
        gd_at copy = action;
#endif
        action += GD_ACTION_BYTES;
        if (kind == GD_DO_GO_TO) {
            gd_end_sequence(d);
            gd_go_to(d, subject, true);
#if GD_GOES_BACK
        } else if (kind == GD_DO_BACK) {
            gd_go_back(d, subject);
#endif
#if GD_BRANCHES
        } else if (kind == GD_DO_BRANCH) {
            if (gd_holds(d->values, action + GD_BRANCH_CONDITIONS)) gd_fire(d, gd_locate(subject), backwards);
            action += GD_BRANCH_BYTES;
#endif
#if GD_REPEATS
        } else if (kind == GD_DO_PRESS) {
            gd_press_again(d, subject);
#endif
#if GD_STEPS_UNITS
        } else if (kind == GD_DO_STEP_UNIT) {
            gd_step_unit(d, subject, action, (number < 0) != backwards);
            action += GD_UNIT_STEP_BYTES;
#endif
#if GD_TYPES
        } else if (kind == GD_DO_TYPE) {
            gd_type(d, subject, action, number);
            action += GD_TYPING_BYTES;
        } else if (kind == GD_DO_ERASE) {
            gd_erase(d, subject);
#endif
#if GD_FORGETS
        } else if (kind == GD_DO_REPLACE) {
            gd_end_sequence(d);
            gd_go_to(d, subject, false);
            if (number) d->depth = 0;
#endif
#if GD_COPIES
        } else if (kind == GD_DO_COPY) {
            number = gd_value(d->values, copy + GD_COPY_SOURCE);
            gd_change_number(d, subject, gd_rescaled(number, (int16_t)gd_word(copy + GD_COPY_MORE_DECIMALS)));
#if GD_TEXT_FIELDS
        } else if (kind == GD_DO_COPY_TEXT) {
            gd_copy_text(d, subject, d->values + gd_word(copy + GD_COPY_SOURCE));
#endif
#endif
#if GD_REPORTS
        } else if (kind == GD_DO_CONFIRM) {
            gd_report(d->confirmed_fields, subject);
#endif
#if GD_TIMERS
        } else if (kind == GD_DO_START_TIMER) {
            gd_start_timer(d, (uint16_t)number);
#endif
#if GD_ROUSES
        } else if (kind == GD_DO_ROUSE) {
            gd_restart_idling(d);
#endif
        } else if (kind == GD_DO_SET) {
            gd_change_number(d, subject, number);
        } else if (kind == GD_DO_STEP || kind == GD_DO_STEP_ROUND || kind == GD_DO_FLIP) {
            gd_step_field(d, subject, number, kind != GD_DO_STEP, backwards && kind != GD_DO_FLIP);
        } else if (kind == GD_DO_BRIGHTNESS) {
            d->percent = (uint8_t)number;
        } else if (kind == GD_DO_LANGUAGE) {
            d->language = number < 0 ? (uint8_t)(d->language + 1) : (uint8_t)number;
            if (d->language == GD_LANGUAGE_COUNT) d->language = 0;
#if GD_LANGUAGE_TESTS
            d->values[GD_LANGUAGE_AT] = d->language;
#endif
#if GD_TEXT_FIELDS
        } else if (kind == GD_DO_SET_TEXT) {
            action = gd_change_text(d, subject, action, (uint16_t)number);
#endif
#if GD_SEQUENCES
        } else if (kind == GD_DO_PLAY) {
            gd_start_sequence(d, subject, (unsigned)number, false);
#endif
#if GD_EVENTS
        } else if (kind == GD_DO_EVENT && d->event_count < GD_EVENT_QUEUE) {
            d->events[(uint8_t)(d->first_event + d->event_count++) % GD_EVENT_QUEUE] = (uint8_t)number;
#endif
        }
    }
}

#if GD_TIMEOUTS
GD_HELPER gd_at gd_timeouts(const gd_display *d) {
    return gd_follow(gd_locate(d->screen) + GD_SCREEN_TIMEOUTS);
}

/* Finds the shortest timeout that is still to come; 0 is none. */
static void gd_seek_timeout(gd_display *d) {
    gd_at timeout;
    uint16_t count;
    GD_EACH(timeout, count, gd_timeouts(d), GD_TIMEOUT_BYTES) {
        d->timeout_ms = gd_long(timeout + GD_TIMEOUT_AFTER_MS);
        if (d->timeout_ms > d->screen_ms) return;
    }
    d->timeout_ms = 0;
}

/* Fires the first rule for this time whose conditions hold. */
static void gd_time_out(gd_display *d) {
    gd_at timeout;
    uint16_t count;
    gd_seek_timeout(d);
    GD_EACH(timeout, count, gd_timeouts(d), GD_TIMEOUT_BYTES) {
        if (gd_long(timeout + GD_TIMEOUT_AFTER_MS) != d->screen_ms || !gd_holds(d->values, timeout + GD_TIMEOUT_CONDITIONS)) continue;
        gd_fire(d, gd_follow(timeout + GD_TIMEOUT_ACTIONS), false);
        return;
    }
}
#endif

/* Fires the first of a trigger's rules that fits. Turning left reverses the steps of a rule that takes both ways. */
GD_HELPER void gd_turn(gd_display *d, gd_ref input, uint8_t turn) {
    gd_at rule;
    uint16_t count, screen = gd_screen_number(d->screen);
    GD_EACH(rule, count, gd_locate(input), GD_RULE_BYTES) {
        uint16_t own = gd_word(rule + GD_RULE_SCREEN);
        uint8_t turns = GD_READ(rule + GD_RULE_TURNS);
        if ((own != screen && own != GD_UNSET_ANY) || !(turns & turn) || !gd_holds(d->values, rule + GD_RULE_CONDITIONS)) continue;
        gd_fire(d, gd_follow(rule + GD_RULE_ACTIONS), turn == GD_TURN_LEFT && turns & GD_TURN_RIGHT);
#if GD_PASSES
        screen = gd_screen_number(d->screen);
        if (turns & GD_TURN_PASSES) continue;
#endif
        return;
    }
}

/* A press is one step. On a glass that idling has blanked, an input only wakes it. */
GD_NOINLINE void gd_input(gd_display *d, gd_ref input, int steps) {
    bool asleep = gd_sleeps(d);
#if GD_CHAINS
    if (steps) gd_begin(d);
#endif
    for (; steps; steps += steps < 0 ? 1 : -1) {
        gd_wake_on_any_screen(d);
        if (asleep) return;
        gd_turn(d, input, steps < 0 ? GD_TURN_LEFT : GD_TURN_RIGHT);
#if GD_CHAINS
        gd_settle(d);
#endif
    }
}

#if GD_REPEATS
static void gd_press_again(gd_display *d, gd_ref input) {
    gd_wake(d);
    gd_turn(d, input, GD_TURN_RIGHT);
}

/* `held` is the field that has the number of the button that is down. Rules watch it, and time the repeats. */
GD_NOINLINE void gd_hold(gd_display *d, gd_ref input, gd_ref held, int number, bool down) {
    if (down) gd_input(d, input, 1);
    if (down || gd_get_number(d, held) == number) gd_set_number(d, held, down ? number : 0);
    gd_settle(d);
}
#endif
