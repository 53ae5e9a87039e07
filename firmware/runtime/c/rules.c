/* ---- Rules: what inputs and timeouts do. ---- */

enum { GD_DONE, GD_GO_TO, GD_BACK, GD_SET, GD_SET_TEXT, GD_STEP, GD_FLIP, GD_PLAY, GD_BRIGHTNESS, GD_LANGUAGE, GD_EVENT };
enum { GD_RIGHT = 1, GD_LEFT = 2 };

/* A step stops at the end of the range. With wrap, one from that end goes to the other. */
GD_HELPER void gd_step_field(gd_display *d, gd_ref field, int32_t by, bool wrap, bool backwards) {
    gd_at at = gd_locate(field) + 2;
    int32_t value = gd_value(d->values, &at), least, most;
    uint32_t size = by < 0 ? 0u - (uint32_t)by : (uint32_t)by, room;
    bool down = (by < 0) != backwards;
    least = (int32_t)gd_long(&at);
    most = (int32_t)gd_long(&at);
    room = down ? (uint32_t)value - (uint32_t)least : (uint32_t)most - (uint32_t)value;
    if (size > room) value = down != (wrap && !room) ? least : most;
    else value = (int32_t)(down ? (uint32_t)value - size : (uint32_t)value + size);
    gd_set_number(d, field, value);
}

GD_HELPER void gd_go_back(gd_display *d) {
    gd_end_sequence(d);
#if GD_GOES_BACK
    if (d->depth) {
        uint8_t index;
        gd_go_to(d, d->trail[0], false);
        for (index = 1; index < GD_BACK_DEPTH; index++) d->trail[index - 1] = d->trail[index];
        d->depth--;
    }
#endif
}

GD_APART void gd_fire(gd_display *d, gd_at at, bool backwards) {
    uint8_t action;
    d->changed = true;
    while ((action = gd_byte(&at)) != GD_DONE) {
        /* Every action has a link and a number, whether or not it needs them. */
        gd_ref ref = gd_link(&at);
        int32_t number = (int32_t)gd_long(&at);
        if (action == GD_GO_TO) {
            gd_end_sequence(d);
            gd_go_to(d, ref, true);
        } else if (action == GD_BACK) {
            gd_go_back(d);
        } else if (action == GD_SET) {
            gd_set_number(d, ref, number);
        } else if (action == GD_STEP) {
            gd_step_field(d, ref, number, gd_byte(&at), backwards);
        } else if (action == GD_FLIP) {
            gd_step_field(d, ref, 1, true, false);
        } else if (action == GD_BRIGHTNESS) {
            d->percent = (uint8_t)number;
        } else if (action == GD_LANGUAGE) {
            d->language = (uint8_t)(number < 0 ? (d->language + 1) % GD_LANGUAGE_COUNT : number);
#if GD_TEXT_FIELDS
        } else if (action == GD_SET_TEXT) {
            gd_at field = gd_locate(ref);
            gd_note_setting(d, &field);
            gd_read_bytes(&at, d->values + gd_word(&field), (uint16_t)number);
#endif
#if GD_SEQUENCES
        } else if (action == GD_PLAY) {
            gd_start_sequence(d, ref, (unsigned)number, false);
#endif
#if GD_EVENTS
        } else if (action == GD_EVENT && d->event_count < GD_EVENT_QUEUE) {
            d->events[(d->first_event + d->event_count++) % GD_EVENT_QUEUE] = (uint8_t)number;
#endif
        }
    }
}

/* The screen's own rules, and then those for any screen. */
GD_HELPER gd_at gd_rules(const gd_display *d, uint8_t list, uint16_t *count) {
    gd_at at = gd_locate(list ? (gd_ref)GD_GLOBAL_RULES : gd_pick(gd_locate(d->screen) + 1, 0));
    *count = gd_word(&at);
    return at;
}

/* Fires the first rule that fits. A trigger is an input's number with the turns it takes, or with none a time. */
GD_APART void gd_trigger(gd_display *d, uint32_t trigger, uint8_t turn) {
    uint8_t list;
    for (list = 0; list < 2; list++) {
        uint16_t count;
        gd_at at = gd_rules(d, list, &count);
        while (count--) {
            uint8_t turns = gd_byte(&at);
            uint32_t own = gd_long(&at);
            gd_at rule = gd_follow(&at);
            if (own != trigger || !(turn ? turns & turn : !turns) || !gd_holds(d->values, &rule)) continue;
            gd_fire(d, rule, turn == GD_LEFT && turns != GD_LEFT);
            return;
        }
    }
}

#if GD_TIMEOUTS
/* Finds the shortest timeout that is still to come; 0 is none. */
static void gd_seek_timeout(gd_display *d) {
    uint8_t list;
    d->timeout_ms = 0;
    for (list = 0; list < 2; list++) {
        uint16_t count;
        gd_at at = gd_rules(d, list, &count);
        for (; count--; at += GD_LINK_BYTES) {
            uint8_t turns = gd_byte(&at);
            uint32_t after_ms = gd_long(&at);
            if (!turns && after_ms > d->screen_ms && (!d->timeout_ms || after_ms < d->timeout_ms)) d->timeout_ms = after_ms;
        }
    }
}

static void gd_time_out(gd_display *d) {
    gd_seek_timeout(d);
    gd_trigger(d, d->screen_ms, 0);
}
#endif

/* A press is one step. On a glass that idling has blanked, an input only wakes it. */
GD_HELPER void gd_input(gd_display *d, uint8_t input, int steps) {
    bool asleep = gd_sleeps(d);
    for (; steps; steps += steps < 0 ? 1 : -1) {
        gd_wake(d);
        if (asleep) return;
        gd_trigger(d, input, steps < 0 ? GD_LEFT : GD_RIGHT);
    }
}
