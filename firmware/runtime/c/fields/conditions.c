/* ---- Testing values: whether conditions hold, and whether a field has changed. ---- */

#if GD_PAIR_TESTS
/* How one field compares with another. Texts are equal, or else less. */
GD_HELPER uint8_t gd_compare_pair(const uint8_t *values, gd_at pair) {
    int32_t value, other;
    uint8_t fewer = GD_READ(pair + GD_PAIR_FEWER_DECIMALS);
#if GD_TEXT_FIELDS
    if (GD_READ(pair + GD_PAIR_ACCEPTED) & GD_OUTCOME_OF_TEXT) {
        const uint8_t *one = values + gd_word(pair + GD_PAIR_SLOT), *two = values + gd_word(pair + GD_PAIR_OTHER);
        unsigned left = 1 + *one * (unsigned)GD_HELD_BYTES;
        while (left && *one++ == *two++) left--;
        return left ? GD_OUTCOME_LESS : GD_OUTCOME_EQUAL;
    }
#endif
    value = gd_value(values, pair + GD_PAIR_SLOT);
    for (other = gd_value(values, pair + GD_PAIR_OTHER); fewer--; other *= 10) {
        if (other > INT32_MAX / 10) return GD_OUTCOME_LESS;
        if (other < INT32_MIN / 10) return GD_OUTCOME_GREATER;
    }
    return value == other ? GD_OUTCOME_EQUAL : value < other ? GD_OUTCOME_LESS : GD_OUTCOME_GREATER;
}

#endif
/* Follows a link to conditions, and says whether all hold. */
GD_HELPER bool gd_holds(const uint8_t *values, gd_at link) {
#if GD_CONDITIONS
    gd_at test;
    uint16_t count;
    if (!gd_link(link)) return true;
    GD_EACH(test, count, gd_follow(link), GD_TEST_BYTES) {
        uint8_t accepted = GD_READ(test + GD_TEST_ACCEPTED), found = GD_OUTCOME_EQUAL;
        int32_t other = (int32_t)gd_long(test + GD_TEST_OTHER);
#if GD_PAIR_TESTS
        if (accepted & GD_OUTCOME_OF_FIELDS) found = gd_compare_pair(values, test);
        else
#endif
#if GD_TEXT_TESTS
        if (accepted & GD_OUTCOME_OF_TEXT) {
            const uint8_t *held = values + gd_word(test + GD_TEST_SLOT);
            uint16_t length = (uint16_t)other;
            for (; length--; test++) {
                if (*held++ != GD_READ(test + GD_TEST_BYTES)) found = GD_OUTCOME_LESS;
            }
        } else
#endif
        {
            int32_t value = gd_value(values, test + GD_TEST_SLOT);
            if (value != other) found = value < other ? GD_OUTCOME_LESS : GD_OUTCOME_GREATER;
        }
        if (!(accepted & found)) return false;
    }
#else
    (void)values;
    (void)link;
#endif
    return true;
}

/* Follows a link to the spans of values that something depends on, and says whether the new picture has changed any. */
GD_HELPER bool gd_differs(gd_display *d, gd_at link) {
    gd_at span;
    uint16_t count;
    GD_EACH(span, count, gd_follow(link), GD_SPAN_BYTES) {
        uint16_t offset = gd_word(span + GD_SPAN_OFFSET), length = gd_word(span + GD_SPAN_LENGTH);
        const uint8_t *now = d->drawing.values + offset, *before = d->shown.values + offset;
        if (GD_VALUE_BYTES > 64) gd_spend(d, length > 32 ? (uint8_t)(length / 128 + 1) : 0);
        while (length--) {
            if (*now++ != *before++) return true;
        }
    }
    return false;
}
