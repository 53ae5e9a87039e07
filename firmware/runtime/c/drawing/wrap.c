/* ---- Where a line may break: the steps of shared/fonts/wrap.ts. ---- */

GD_HELPER bool gd_wraps(const gd_text *t) {
    return t->form[GD_TEXT_WRAP_AT] >= 0;
}

/* The class of the character so many places from the cursor. What lies outside the line counts as a space. */
GD_NOINLINE uint8_t gd_class(const gd_cursor *p, const gd_text *t, int offset) {
    uint16_t index = (uint16_t)(p->at + offset);
    gd_symbol symbol;
    if (index < p->start || index >= t->length) return GD_BREAK_SPACE;
    symbol = t->symbols[index];
    return GD_READ(t->glyphs + t->glyph_count * (unsigned)GD_LINK_BYTES + (symbol < t->glyph_count ? symbol : 0));
}

/* Only texts that wrap keep such characters. */
GD_HELPER bool gd_is_zero_width(const gd_cursor *p, const gd_text *t, int offset) {
    return gd_wraps(t) && gd_class(p, t, offset) > GD_BREAK_SPACE;
}

GD_HELPER uint8_t gd_rank_of_space(const gd_cursor *p, const gd_text *t, uint8_t before) {
    uint8_t after = gd_class(p, t, 1), beyond = gd_class(p, t, 2);
    bool opened = before == GD_BREAK_OPENING || before == GD_BREAK_WIDE_OPENING ||
                  (before == GD_BREAK_OPENING_QUOTE && gd_class(p, t, -2) == GD_BREAK_SPACE);
    bool starts_word = (after == GD_BREAK_SEPARATOR && beyond == GD_BREAK_DIGIT) ||
                       (after == GD_BREAK_CLOSING_QUOTE && beyond <= GD_BREAK_WIDE_OPENING);
    bool closed = after >= GD_BREAK_CLOSING && after <= GD_BREAK_CLOSING_QUOTE && !starts_word;
    return opened || closed ? GD_RANK_FORBIDDEN_SPACE : GD_RANK_SPACE;
}

/* How good it is to break before the cursor's character, or at it if it is a space. */
GD_HELPER uint8_t gd_rank(const gd_cursor *p, const gd_text *t, uint8_t before, uint8_t here) {
    if (here == GD_BREAK_SPACE) return gd_rank_of_space(p, t, before);
    if (before == GD_BREAK_MARK) before = GD_BREAK_LETTER;
    if (here > GD_BREAK_HYPHEN || (before >= GD_BREAK_HYPHEN && gd_class(p, t, -2) == GD_BREAK_SPACE)) return GD_RANK_NONE;
    if (before > GD_BREAK_HYPHEN) return before > GD_BREAK_WORD_JOINER ? GD_RANK_SPACE : GD_RANK_NONE;
    if (here == GD_BREAK_OPENING_QUOTE && gd_class(p, t, 1) == GD_BREAK_IDEOGRAPH) here = GD_BREAK_WIDE_OPENING;
    if (before == GD_BREAK_CLOSING_QUOTE && here == GD_BREAK_IDEOGRAPH) before = GD_BREAK_CLOSING;
    return gd_word(gd_locate(GD_BREAK_TABLE) + 2u * before) >> here & 1 ? GD_RANK_ALLOWED : GD_RANK_NONE;
}

/* Weighs a break at the cursor, whose glyph has been read. True if the glyph does not fit, and the line has its end. */
GD_NOINLINE bool gd_ends_line(gd_cursor *p, const gd_text *t) {
    gd_coord room = t->form[GD_TEXT_WRAP_AT], reach = p->pen + t->glyph[GD_GLYPH_CLOSING];
    uint8_t before = gd_class(p, t, -1), here = gd_class(p, t, 0), rank = GD_RANK_NONE;
    bool space = here == GD_BREAK_SPACE, hyphenated = !space && before == GD_BREAK_SOFT_HYPHEN;
    if (p->at > p->start && !(hyphenated && p->hyphenated_width > room)) rank = gd_rank(p, t, before, here);
    if (rank && rank >= p->rank) {
        p->end = p->at;
        p->next = (gd_count)(p->at + space);
        p->hyphenated = hyphenated;
        p->width_at_end = hyphenated ? p->hyphenated_width : p->width;
        p->rank = hyphenated ? (uint8_t)GD_RANK_ALLOWED : rank;
    }
    if (here > GD_BREAK_SPACE) {
        p->hyphenated_width = reach - p->kerning;
        return false;
    }
    p->kerning = t->kerning;
    if (p->at == p->start || reach <= room) return false;
    if (!p->rank) {
        p->end = p->next = p->at;
        return here != GD_BREAK_MARK;
    }
    if (p->next == t->length || t->symbols[p->next] == GD_SYMBOL_NEWLINE) p->next++;
    p->width = p->width_at_end;
    return true;
}
