/* ---- Recordings: sequences that were compiled whole at export, and are sent as they are. ---- */

/* Sends on a sequence that was compiled whole, or drops it. False if no such thing is wanted or under way. */
GD_HELPER bool gd_follow_recording(gd_display *d) {
    gd_at sequence = gd_locate(d->sequence);
    bool wanted = d->playing && gd_link(sequence + GD_SEQUENCE_FIRST_PLAY) && gd_wanted_scene(d);
    bool begun = wanted && d->recorded == d->sequence && d->drawing_serial == d->serial;
    if (begun) {
        if (gd_send_level(d, false)) return true;
        d->changed = false;
        if (d->rest_us) return true;
        if (!d->resume) d->drawn_serial = d->serial;
        d->script = d->resume;
        d->changed = d->resume != 0;
        d->resume = 0;
    } else if (d->resume || (wanted && !d->untouched && !(d->looped && d->recorded == d->sequence))) {
        gd_open(d);
    } else if (wanted) {
        /* It ends with its last picture on the glass. */
        gd_take_snapshot(d);
#if GD_SHIFTS
        d->drawing.orbit = 0;
#endif
        d->resume = gd_link(sequence + (d->untouched ? GD_SEQUENCE_FIRST_PLAY : GD_SEQUENCE_LATER_PLAY));
        d->recorded = d->sequence;
#if GD_PAGES
        d->hidden_unknown = true;
#endif
        d->untouched = false;
    } else {
        d->recorded = 0;
        return false;
    }
    return true;
}
