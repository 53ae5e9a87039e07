/* ---- The blocking functions, which work one display of their own through two callbacks. ---- */

static design_display gd_blocking;
static design_write_fn gd_write;
static design_delay_fn gd_delay;

/* A call is under way, so one that a callback makes may only note what is wanted. */
static bool gd_busy;

/* A call also draws what its callbacks ask for, but only so many times over, since they may never stop asking. */
#define GD_MOST_ROUNDS 3

/* Values may be set before the callbacks are given, and outlast a second design_init. */
GD_NOINLINE design_display *gd_own(void) {
    static bool ready;
    if (!ready) design_display_init(&gd_blocking);
    ready = true;
    return &gd_blocking;
}

GD_HELPER void gd_transmit(gd_display *d, const uint8_t *bytes, size_t count) {
#if GD_PACKETS
    design_display_answer(d, gd_write(bytes, count));
#else
#if GD_REGISTER_SELECT
    gd_write(bytes, count, d->rs_low);
#else
#if GD_TRANSACTIONS
    gd_write(bytes, count, d->ends);
#else
    (void)d;
    gd_write(bytes, count);
#endif
#endif
#endif
}

GD_HELPER void gd_wait(uint32_t microseconds) {
    if (microseconds && gd_delay) gd_delay(microseconds);
}

#if GD_COMPILED
#if DESIGN_SHOW_CLEARS
#include "blocking-compiled.c"
#else
#include "blocking-polled.c"
#endif
#else
#include "blocking-polled.c"
#endif

#if GD_DRAWS
GD_NOINLINE void gd_set_number_now(int32_t value, gd_ref field) {
    gd_set_number(gd_own(), field, value);
    gd_flush();
}

void design_language(int language) {
    design_display_language(gd_own(), language);
    gd_flush();
}
#endif

#if GD_TRANSACTIONS
bool design_filament(void) {
    return design_display_filament(gd_own());
}

void design_msb_first(bool msb_first) {
    design_display_msb_first(gd_own(), msb_first);
}

#endif
#if GD_PACKETS
bool design_failed(void) {
    return design_display_failed(gd_own());
}
#endif

#if GD_MACRO
void design_run_macro(void) {
    design_display_run_macro(gd_own());
    gd_flush();
}

#endif
#if GD_RUNS_CLOCK
void design_date_time(int year, int month, int day, int hour, int minute, int second) {
    design_display_date_time(gd_own(), year, month, day, hour, minute, second);
    gd_flush();
}
#endif

#if GD_CLOCK
void design_clock(int weekday, int hour, int minute) {
    design_display_clock(gd_own(), weekday, hour, minute);
    gd_flush();
}
#endif

#if GD_EVENTS
int design_event(void) {
    return design_display_event(gd_own());
}
#endif

#if GD_REPORTS
int design_changed_field(void) {
    return design_display_changed_field(gd_own());
}

int design_confirmed_field(void) {
    return design_display_confirmed_field(gd_own());
}
#endif

#if GD_WHOLE
void design_show(int screen) {
    if (screen < 0 || screen >= GD_SCREEN_COUNT) return;
    gd_show_now(gd_pick(gd_locate(GD_EITHER(GD_SCREENS, GD_SCREEN_PROGRAMS)), (uint16_t)screen));
}

int design_current_language(void) {
    return design_display_current_language(gd_own());
}

size_t design_save(void *bytes, size_t room) {
    return design_display_save(gd_own(), bytes, room);
}

bool design_unsaved(const void *bytes, size_t length) {
    return design_display_unsaved(gd_own(), bytes, length);
}

bool design_restore(const void *bytes, size_t length) {
    design_display *d = gd_own();
    if (!design_display_restore(d, bytes, length)) return false;
    /* Setting the brightness again changes nothing, but it sends everything that is still unsent. */
    design_brightness(d->percent == GD_UNSET_PERCENT ? -1 : d->percent);
    return true;
}
#endif
