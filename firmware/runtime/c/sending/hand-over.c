/* ---- Handing queued bytes to the firmware, in packets or at the pace that the module can take. ---- */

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
