/* ---- The polled interface: each poll moves the clocks on, works a little, and gives the bytes that are due. ---- */

#if GD_DRAWS
#else
/* An export that stores power-up content, or that starts from a given picture, only plays scripts. */
GD_HELPER void gd_play(gd_display *d, gd_ref scripts, unsigned plays) {
    if (d->script) return;
    d->script = gd_pick(gd_locate(scripts), 0);
    d->again = gd_pick(gd_locate(scripts), 1);
    d->plays = plays;
}

GD_HELPER bool gd_has_work(const gd_display *d) {
    return d->script || (d->again && d->plays != 1);
}

GD_HELPER bool gd_work(gd_display *d) {
    if (gd_continue_script(d)) return true;
    if (!gd_has_work(d)) return false;
    if (d->plays) d->plays--;
    d->script = d->again;
    gd_spend(d, 1);
    return true;
}
#endif

void design_display_init(design_display *d) {
    gd_zero(d, sizeof *d);
#if GD_DRAWS
    gd_read_bytes(gd_locate(GD_SAMPLES), d->values, sizeof d->values);
    d->language = GD_START_LANGUAGE;
    d->percent = GD_UNSET_PERCENT;
    d->reopen = true;
#else
#if GD_TRANSACTIONS
    /* An update starts from a glass that is lit. */
    d->filament = true;
#endif
#endif
#if GD_WATCHES
    gd_read_bytes(gd_locate(GD_FIRST_WATCHES), d->watches, sizeof d->watches);
#endif
#if GD_CLOCK
    d->clock_due = GD_STARTS_CLOCK;
    gd_read_bytes(gd_locate(GD_FIRST_TIME), d->clock, sizeof d->clock);
#endif
}

GD_HELPER void gd_count_down(uint32_t *left_us, uint32_t elapsed_us) {
    *left_us = *left_us > elapsed_us ? *left_us - elapsed_us : 0;
}

/* Whether anything is to be sent or waited out before the glass shows what is wanted now. */
GD_HELPER bool gd_sending(const gd_display *d) {
#if GD_PACKETS
    if (d->packet_length) return true;
#endif
#if GD_ADDRESSED
    if (d->framed_length) return true;
#endif
    return d->pause_us || d->out_at != d->out_end || gd_has_work(d);
}

size_t design_display_poll(design_display *d, uint32_t now_us, uint8_t *bytes, size_t room) {
    uint32_t elapsed_us = d->polled ? now_us - d->now_us : 0;
    /* A pause starts once the bytes before it have left, which is when the caller polls again. */
    uint32_t silent_us = d->leaving ? 0 : elapsed_us;
#if GD_MOVING_VALUES
    bool rests = !d->leaving && !gd_sending(d);
#endif
    size_t count;
    d->now_us = now_us;
    d->polled = true;
#if GD_MOTION
    /* A frame starts only from rest, so that a display is idle between two frames however slow its link. */
    d->motion_us += elapsed_us;
    if (!d->leaving && !gd_sending(d)) d->frame_wanted = !gd_until_frame_us(d);
#endif
#if GD_RUNS_CLOCK
    gd_run_clock(d, elapsed_us, rests);
#endif
#if GD_PEAKS
    gd_run_peaks(d, elapsed_us, rests);
#endif
#if GD_MOVING_VALUES
#if GD_MOTION
    /* A frame that is due is still drawn, although a clock or a falling peak has just changed a value. */
    if (rests && d->frame_wanted) d->frame_owed = true;
#endif
#endif
#if GD_POWER_WAITS
    if (d->power_wait_us && d->power_wait_us <= elapsed_us && gd_wants_off(d)) d->changed = true;
    gd_count_down(&d->power_wait_us, elapsed_us);
#endif
#if GD_STARTS
    if (!d->started) gd_begin(d);
#endif
#if GD_TIMERS
    /* A call restarts the other clocks, but not a timer that was running already. */
    if (d->woken) gd_count_timers(d, elapsed_us / 1000);
#endif
#if GD_TIMED
    if (d->woken || !d->started) elapsed_us = d->spare_us = 0;
    d->woken = false;
    {
        uint32_t elapsed_ms = 0;
        if (elapsed_us >= 20000) {
            elapsed_ms = elapsed_us / 1000;
            elapsed_us %= 1000;
        }
        d->spare_us = (uint16_t)(d->spare_us + elapsed_us);
        for (; d->spare_us >= 1000; elapsed_ms++) d->spare_us = (uint16_t)(d->spare_us - 1000);
        gd_advance(d, elapsed_ms);
    }
#endif
#if GD_CHAINS
    /* What rules have started meanwhile counts from now. */
    d->woken = false;
#endif
#if GD_RECORDINGS
    if (d->rest_us && d->rest_us <= silent_us) d->changed = true;
    gd_count_down(&d->rest_us, silent_us);
#endif
#if GD_PACKETS
    if (gd_awaits_answer(d)) {
        if (silent_us >= GD_ANSWER_US - d->silence_us) design_display_answer(d, 0);
        else d->silence_us += silent_us;
        silent_us = 0;
    }
    if (d->tries) silent_us = 0;
#endif
#if GD_ADDRESSED
    if (d->framed_length) silent_us = 0;
#endif
    gd_count_down(&d->pause_us, silent_us);
#if GD_TRANSACTIONS
    d->ends = false;
#endif
    d->budget = gd_poll_budget;
    count = room ? gd_hand_over(d, bytes, room, gd_work) : 0;
    d->leaving = count != 0;
    return count;
}

bool design_display_idle(const design_display *d) {
#if GD_STARTS
    if (!d->started) return false;
#endif
#if GD_SEQUENCES
    if (d->playing) return false;
#endif
    return !gd_sending(d);
}

uint32_t design_display_quiet_us(const design_display *d) {
    uint32_t quiet_us = GD_LONGEST_QUIET_MS * 1000;
    if (d->leaving) return 0;
#if GD_STARTS
    if (!d->started) return 0;
#endif
#if GD_PACKETS
    if (gd_awaits_answer(d)) return GD_ANSWER_US - d->silence_us;
    if (d->packet_length) return 0;
#endif
#if GD_ADDRESSED
    if (d->framed_length) return 0;
#endif
    if (gd_sending(d)) return d->pause_us;
#if GD_TIMED
    if (d->started) {
        uint32_t quiet_ms = gd_quiet_ms(d);
        if (quiet_ms < GD_LONGEST_QUIET_MS) quiet_us = quiet_ms ? quiet_ms * 1000 - d->spare_us : 0;
    }
#endif
#if GD_RUNS_CLOCK
    if (gd_until_second_us(d) < quiet_us) quiet_us = gd_until_second_us(d);
#endif
#if GD_PEAKS
    if (gd_until_peaks_us(d) < quiet_us) quiet_us = gd_until_peaks_us(d);
#endif
#if GD_MOTION
    if (gd_until_frame_us(d) < quiet_us) quiet_us = gd_until_frame_us(d);
#endif
#if GD_RECORDINGS
    if (d->rest_us && d->rest_us < quiet_us) quiet_us = d->rest_us;
#endif
#if GD_POWER_WAITS
    if (d->power_wait_us && d->power_wait_us < quiet_us) quiet_us = d->power_wait_us;
#endif
    return quiet_us;
}

#if GD_REGISTER_SELECT
bool design_display_rs_low(const design_display *d) {
    return d->rs_low;
}
#endif
