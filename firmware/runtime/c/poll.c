/* ---- The polled interface: handing bytes over, at the pace that the module can take. ---- */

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

/* Takes queued bytes, and works for more, until the room or the budget is used up or a pause is due. */
GD_HELPER size_t gd_take(gd_display *d, uint8_t *bytes, size_t room, gd_worker work) {
    size_t taken = 0;
    for (;;) {
        uint8_t count = (uint8_t)(d->out_end - d->out_at);
        if (count) {
            if (count > room - taken) count = (uint8_t)(room - taken);
#if GD_REGISTER_SELECT
            if (d->out_rs_low && taken) break;
            d->rs_low = d->out_rs_low;
            if (d->rs_low) room = 1;
            d->out_rs_low = false;
#endif
#if GD_TRANSACTIONS
            gd_copy_out(d, bytes + taken, count);
#else
            gd_copy(bytes + taken, d->out + d->out_at, count);
#endif
            d->out_at = (uint8_t)(d->out_at + count);
            taken += count;
#if GD_TRANSACTIONS
            if ((d->ends = gd_passes_end(d)) != false) break;
#endif
        }
        if (taken == room || d->pause_us || d->budget < GD_PIECE_COST) break;
        d->out_at = d->out_end = 0;
#if GD_TRANSACTIONS
        d->out_is_dots = false;
#endif
        if (!work(d)) break;
    }
    return taken;
}

#if GD_PACKETS
/* A packet is being filled while it has no tries, sent until its end is reached, and then awaits its answer. */
GD_HELPER bool gd_awaits_answer(const gd_display *d) {
    return d->tries && d->packet_at == d->packet_length;
}

bool design_display_awaits_answer(const design_display *d) {
    return gd_awaits_answer(d);
}

void design_display_answer(design_display *d, uint8_t answer) {
    if (!gd_awaits_answer(d)) return;
    d->packet_at = 0;
    d->silence_us = 0;
    d->leaving = true;
    /* Only a refusal is tried again: after silence the packet may have been stored. */
    if (answer == GD_REFUSED && --d->tries) return;
    if (answer != GD_ACCEPTED) d->failed = true;
    d->tries = d->packet_length = 0;
}

bool design_display_failed(design_display *d) {
    bool failed = d->failed;
    d->failed = false;
    return failed;
}

GD_HELPER size_t gd_hand_over(gd_display *d, uint8_t *bytes, size_t room, gd_worker work) {
    size_t count = 0;
    if (!d->tries) {
        uint8_t length = d->packet_length, sum = 0, index;
        if (!length && d->pause_us) return 0;
        length = (uint8_t)(length + gd_take(d, d->packet + 2 + length, GD_PACKET_BYTES - 4u - length, work));
        d->packet_length = length;
        if (!length || (length < GD_PACKET_BYTES - 4 && !d->pause_us && d->budget < GD_PIECE_COST)) return 0;
        for (index = 0; index < length; index++) sum = (uint8_t)(sum + d->packet[2 + index]);
        d->packet[0] = GD_PACKET_HEADER;
        d->packet[1] = length;
        d->packet[2 + length] = sum;
        d->packet[3 + length] = GD_PACKET_FOOTER;
        d->packet_length = (uint8_t)(length + 4);
        d->tries = 4;
        if (GD_PACED) d->pause_us += (uint32_t)d->packet_length * GD_BYTE_GAP_US;
    }
    while (count < room && d->packet_at < d->packet_length) bytes[count++] = d->packet[d->packet_at++];
    return count;
}
#else
#if GD_ADDRESSED
/* Each packet is a header, the address, the length, the data, a footer and the XOR of all those. Nothing answers it. */
GD_HELPER size_t gd_hand_over(gd_display *d, uint8_t *bytes, size_t room, gd_worker work) {
    size_t count = 0;
    if (!d->framed_length) {
        uint8_t length = (uint8_t)(d->pause_us ? 0 : gd_take(d, d->framed + 3, GD_PACKET_BYTES - 5, work)), check = 0, index;
        if (!length) return 0;
        d->framed[0] = GD_PACKET_HEADER;
        d->framed[1] = GD_PACKET_ADDRESS;
        d->framed[2] = length;
        d->framed[3 + length] = GD_PACKET_FOOTER;
        for (index = 0; index < length + 4; index++) check = (uint8_t)(check ^ d->framed[index]);
        d->framed[index] = check;
        d->framed_length = (uint8_t)(length + 5);
        d->framed_at = 0;
    }
    while (count < room && d->framed_at < d->framed_length) bytes[count++] = d->framed[d->framed_at++];
    if (d->framed_at == d->framed_length) d->framed_length = 0;
    return count;
}
#else
/* Where the link could outrun the module, bytes go in bursts that its buffer holds, each with its time after it. */
GD_HELPER size_t gd_hand_over(gd_display *d, uint8_t *bytes, size_t room, gd_worker work) {
    bool spaced = GD_PACED && GD_BYTE_GAP_US != 0;
    size_t count;
    if (d->pause_us) return 0;
    count = gd_take(d, bytes, spaced && room > GD_BURST ? (size_t)GD_BURST : room, work);
    if (spaced) d->pause_us += (uint32_t)count * GD_BYTE_GAP_US;
    return count;
}
#endif
#endif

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
