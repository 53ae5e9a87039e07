/* Follows a link to ranges of symbols, and says whether a text runs from the right. A fixed text needs no symbols. */
GD_HELPER bool gd_runs_backwards(gd_at link, const void *text) {
#if GD_RIGHT_TO_LEFT
    if (!gd_link(link)) return false;
    if (!gd_word(gd_follow(link))) return true;
#if GD_FONTS
    {
        const gd_text *t = (const gd_text *)text;
        gd_at range;
        uint16_t count;
        GD_EACH(range, count, gd_follow(link), GD_SYMBOL_RANGE_BYTES) {
            uint16_t first = gd_word(range + GD_SYMBOL_RANGE_FIRST), last = gd_word(range + GD_SYMBOL_RANGE_LAST);
            gd_count index;
            for (index = 0; index < t->length; index++) {
                if (t->symbols[index] >= first && t->symbols[index] <= last) return true;
            }
        }
    }
#endif
#endif
    (void)link;
    (void)text;
    return false;
}
