/* ---- Switching the tube off, which spares its filament. ---- */

GD_HELPER bool gd_wants_off(const gd_display *d) {
    return (GD_OFF_BY_POWER != 0 && d->off) || (GD_OFF_BY_IDLING != 0 && gd_sleeps(d));
}

GD_HELPER void gd_switch_tube(gd_display *d, bool off) {
    d->tube_off = off;
#if GD_POWER_WAITS
    d->power_wait_us = GD_POWER_INTERVAL_US;
#endif
}

/* For when a picture has been sent. Until the tube may be switched, the glass is only blank. */
GD_HELPER void gd_switch_off_if_due(gd_display *d) {
#if GD_POWER_WAITS
    if (d->power_wait_us) return;
#endif
    if (d->tube_off || d->drawing.scene || !gd_wants_off(d)) return;
    d->script = GD_POWER_OFF;
    gd_switch_tube(d, true);
}

/* Opening the module also switches its tube on. So waking only needs to open it, and nothing opens it earlier. */
GD_HELPER bool gd_tend_dark_tube(gd_display *d) {
    if (!d->tube_off) return false;
    if (gd_wants_off(d)) {
        if (!d->reopen && !d->needs_set_up) return false;
        /* A module that has restarted is on again. */
        d->reopen = d->needs_set_up = false;
        d->script = GD_POWER_OFF;
#if GD_POWER_WAITS
    } else if (d->power_wait_us) {
        d->pause_us = d->power_wait_us;
        d->power_wait_us = 0;
#endif
    } else {
        gd_switch_tube(d, false);
        d->reopen = true;
    }
    return true;
}
