/* ---- Fields' values, which are bytes in one array. ---- */

/* Reads a slot, and gives the number that lies there. */
GD_NOINLINE int32_t gd_value(const uint8_t *values, gd_at at) {
    uint16_t slot = gd_word(at);
    values += slot >> 1;
    if (slot & 1) return values[0];
    return (int32_t)(values[0] | (uint32_t)values[1] << 8 | (uint32_t)values[2] << 16 | (uint32_t)values[3] << 24);
}

/* steps * part / whole, rounded down, for a part that is less than the whole. It needs no 64-bit product. */
GD_NOINLINE uint16_t gd_share(uint32_t part, uint32_t whole, uint16_t steps) {
    uint32_t rest = 0;
    uint16_t share = 0, bit = 0x8000;
    while (bit > steps) bit >>= 1;
    for (; bit; bit >>= 1) {
        uint32_t added = rest;
        uint8_t times = steps & bit ? 2 : 1;
        for (share = (uint16_t)(share + share); times--; added = part) {
            if (rest >= whole - added) {
                rest -= whole;
                share++;
            }
            rest += added;
        }
    }
    return share;
}

/* Writes a value's decimal figures, the last first, and gives how many: at least `least`. It divides nothing. */
GD_NOINLINE uint8_t gd_decimal_digits(int32_t value, uint8_t *figures, uint8_t least) {
    uint32_t rest = value < 0 ? 0u - (uint32_t)value : (uint32_t)value;
    uint8_t *end = figures, *figure, half;
    for (half = 0; half < 8; half++) {
        uint8_t carry = (uint8_t)(rest >> 24);
        carry = (uint8_t)(half & 1 ? carry & 15 : carry >> 4);
        if (half & 1) rest <<= 8;
        for (figure = figures; figure < end || carry; figure++) {
            uint8_t sum = carry;
            if (figure < end) sum = (uint8_t)(sum + (*figure << 4));
            else end++;
            carry = (uint8_t)((uint8_t)(sum * 205u >> 8) >> 3);
            *figure = (uint8_t)(sum - 10 * carry);
        }
    }
    while (end < figures + least) *end++ = 0;
    return (uint8_t)(end - figures);
}

/* How many of a scale's steps a value reaches. */
GD_NOINLINE uint16_t gd_level(int32_t value, gd_at scale) {
    int32_t least = (int32_t)gd_long(scale + GD_SCALE_LEAST), most = (int32_t)gd_long(scale + GD_SCALE_MOST);
    uint16_t steps = gd_word(scale + GD_SCALE_STEPS);
    if (value >= most) return steps;
    if (value <= least) return 0;
    return gd_share((uint32_t)value - (uint32_t)least, (uint32_t)most - (uint32_t)least, steps);
}
