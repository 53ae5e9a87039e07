from design import _BREAK, _RANK, _Design
from records import _Reader


def _rank_of_space(at):
    before, after = at(-1), at(1)
    opened = before in (_BREAK.OPENING, _BREAK.WIDE_OPENING) or (before == _BREAK.OPENING_QUOTE and at(-2) == _BREAK.SPACE)
    starts_number = after == _BREAK.SEPARATOR and at(2) == _BREAK.DIGIT
    starts_quotation = after == _BREAK.CLOSING_QUOTE and at(2) <= _BREAK.WIDE_OPENING
    closed = _BREAK.CLOSING <= after <= _BREAK.CLOSING_QUOTE and not (starts_number or starts_quotation)
    return _RANK.FORBIDDEN_SPACE if opened or closed else _RANK.SPACE


def _rank(at):
    """How good it is to break before a character, or at it if it is a space. `at` gives the classes around it."""
    before, here = at(-1), at(0)
    if here == _BREAK.SPACE:
        return _rank_of_space(at)
    if before == _BREAK.MARK:
        before = _BREAK.LETTER
    if here > _BREAK.HYPHEN or (before >= _BREAK.HYPHEN and at(-2) == _BREAK.SPACE):
        return _RANK.NONE
    if before > _BREAK.HYPHEN:
        return _RANK.SPACE if before > _BREAK.WORD_JOINER else _RANK.NONE
    if here == _BREAK.OPENING_QUOTE and at(1) == _BREAK.IDEOGRAPH:
        here = _BREAK.WIDE_OPENING
    if before == _BREAK.CLOSING_QUOTE and here == _BREAK.IDEOGRAPH:
        before = _BREAK.CLOSING
    table = _Reader(_Design.BREAK_TABLE)
    table.take(2 * before)
    return _RANK.ALLOWED if table.word() >> here & 1 else _RANK.NONE


def _first_line(letters, room):
    """Where the first line ends, where the next begins, and whether a soft hyphen shows."""

    def at(offset):
        return letters[index + offset].break_class if 0 <= index + offset < len(letters) else _BREAK.SPACE

    pen = kerning = best = 0
    line = None
    for index, here in enumerate(letters):
        space = here.break_class == _BREAK.SPACE
        hyphenated = not space and at(-1) == _BREAK.SOFT_HYPHEN
        fits = not hyphenated or pen - kerning + letters[index - 1].closing <= room
        rank = _rank(at) if index and fits else _RANK.NONE
        if rank and rank >= best:
            line, best = (index, index + space, hyphenated), _RANK.ALLOWED if hyphenated else rank
        if here.break_class > _BREAK.SPACE:
            continue
        if index and pen + here.closing > room and (line or here.break_class != _BREAK.MARK):
            return line or (index, index, False)
        pen, kerning = pen + here.step + here.kerning, here.kerning
    return len(letters), len(letters), False


def _wrapped(letters, room):
    """A paragraph's lines, by the steps of shared/fonts/wrap.ts."""
    while True:
        end, following, hyphenated = _first_line(letters, room)
        line = [letter for letter in letters[:end] if letter.break_class <= _BREAK.SPACE]
        if line:
            line[-1].kerning = 0
        yield line + [letters[end - 1]] if hyphenated else line
        letters = letters[following:]
        if not letters:
            return
