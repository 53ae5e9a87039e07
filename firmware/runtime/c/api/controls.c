/* ---- The calls that every design has. ---- */

void design_display_brightness(design_display *d, int percent) {
    d->percent = (uint8_t)(percent < 0 ? GD_UNSET_PERCENT : percent > 100 ? 100 : percent);
    d->changed = true;
}

void design_display_power(design_display *d, bool on) {
    d->off = !on;
    d->changed = true;
}

void design_display_language(design_display *d, int language) {
    if (language >= 0 && language < GD_LANGUAGE_COUNT) d->language = (uint8_t)language;
    d->changed = true;
#if GD_LANGUAGE_TESTS
    d->values[GD_LANGUAGE_AT] = d->language;
#endif
#if GD_CHAINS
    gd_settle(d);
#endif
}

void design_display_repaint(design_display *d) {
    if (!d->started) gd_wake_on_any_screen(d);
    d->reopen = d->changed = true;
}

#if GD_MACRO
void design_display_run_macro(design_display *d) {
    if (d->started) gd_wake(d);
    d->macro_due = true;
}

#endif
#if GD_CLOCK
void design_display_clock(design_display *d, int weekday, int hour, int minute) {
    if (weekday < 0 || weekday > 6 || hour < 0 || hour > 23 || minute < 0 || minute > 59) return;
    d->clock[0] = (uint8_t)weekday;
    d->clock[1] = (uint8_t)hour;
    d->clock[2] = (uint8_t)minute;
    d->clock_due = d->changed = true;
}
#endif

#if GD_EVENTS
int design_display_event(design_display *d) {
    int event = d->events[d->first_event] + 1;
    if (!d->event_count) return 0;
    d->first_event = (uint8_t)((d->first_event + 1) % GD_EVENT_QUEUE);
    d->event_count--;
    return event;
}
#endif
