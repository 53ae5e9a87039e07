/* ---- The design's clock, which stands until its time is set. It counts all time, whatever else is going on. ---- */

#define GD_SECOND_US UINT32_C(1000000)
#define GD_DAY_SECONDS INT32_C(86400)

/* Gives the clock's time fields a value, or its date fields. Below 0, each date goes on by a day. */
GD_NOINLINE void gd_put_clock(gd_display *d, bool dates, int32_t value) {
    gd_at at;
    uint16_t count;
    d->putting_clock = true;
    GD_EACH(at, count, gd_locate(GD_CLOCK_FIELDS), GD_CLOCK_FIELD_BYTES) {
        gd_ref field = gd_link(at + GD_CLOCK_FIELD_FIELD);
        int32_t old, wanted;
        if (GD_READ(at + GD_CLOCK_FIELD_IS_DATE) != dates) continue;
        old = gd_get_number(d, field);
        wanted = value < 0 ? old + 1 : value - (int32_t)((uint32_t)value % GD_READ(at + GD_CLOCK_FIELD_STEP));
        if (wanted != old) gd_set_number(d, field, wanted);
    }
    d->putting_clock = false;
}

/* A new time counts from the next poll. */
GD_HELPER void gd_set_clock(gd_display *d, bool date, int32_t value) {
    gd_put_clock(d, date, value);
    if (date) return;
    d->second = value;
    d->clock_runs = d->clock_fresh = true;
}

/* Setting one of the clock's fields sets the clock, and so all of them. False for any other field. */
static bool gd_sets_clock(gd_display *d, gd_ref field, int32_t value) {
    gd_at at;
    uint16_t count;
    if (d->putting_clock) return false;
    GD_EACH(at, count, gd_locate(GD_CLOCK_FIELDS), GD_CLOCK_FIELD_BYTES) {
        if (gd_link(at + GD_CLOCK_FIELD_FIELD) != field) continue;
        gd_set_clock(d, GD_READ(at + GD_CLOCK_FIELD_IS_DATE), value);
        return true;
    }
    return false;
}

/* While a picture of its own making is being sent it asks for no other, or a slow module would never come to rest. */
GD_HELPER void gd_run_clock(gd_display *d, uint32_t elapsed_us, bool rests) {
    d->second_us = d->clock_fresh || !d->clock_runs ? 0 : d->second_us + elapsed_us;
    d->clock_fresh = false;
    if (rests) d->clock_waits = false;
    if (d->second_us < GD_SECOND_US || (d->clock_waits && !d->changed)) return;
    d->second += (int32_t)(d->second_us / GD_SECOND_US);
    d->second_us %= GD_SECOND_US;
    if (d->second >= GD_DAY_SECONDS) {
        d->second -= GD_DAY_SECONDS;
        gd_put_clock(d, true, -1);
    }
    gd_put_clock(d, false, d->second);
    d->clock_waits = d->changed;
}

GD_HELPER uint32_t gd_until_second_us(const gd_display *d) {
    return d->clock_fresh || d->second_us >= GD_SECOND_US ? 0 : d->clock_runs ? GD_SECOND_US - d->second_us : GD_NEVER;
}

void design_display_date_time(design_display *d, int year, int month, int day, int hour, int minute, int second) {
    uint16_t days = gd_days_of((uint16_t)year, (uint8_t)month, (uint8_t)day);
    if (year < 1970 || year > 2099 || month < 1 || month > 12 || (int)gd_unit(days, GD_UNIT_DAY) != day) return;
    if ((unsigned)hour > 23 || (unsigned)minute > 59 || (unsigned)second > 59) return;
    gd_set_clock(d, true, days);
    gd_set_clock(d, false, (hour * 60 + minute) * INT32_C(60) + second);
}
