from design import _BY_FIELDS, _COORD, _OUTCOME, _PAIR, _SPAN, _TEST, _Design

# A column of dots is a number whose bit n is row n. The module's bytes have the top dot in bit 7.
_REVERSED = bytes(sum((byte >> bit & 1) << (7 - bit) for bit in range(8)) for byte in range(256))


class _Record:
    """The fields of one layout, by name."""


class _Reader:
    """Reads on through one record of the design."""

    def __init__(self, link):
        self.bank = _Design.BANKS[link >> 16]
        self.at = link & 0xFFFF

    def take(self, length):
        self.at += length
        return self.bank[self.at - length : self.at]

    def byte(self):
        self.at += 1
        return self.bank[self.at - 1]

    def word(self):
        return self.byte() | self.byte() << 8

    def long(self):
        return self.word() | self.word() << 16

    def signed_byte(self):
        return _signed(self.byte(), 8)

    def signed_word(self):
        return _signed(self.word(), 16)

    def signed_long(self):
        return _signed(self.long(), 32)

    drawer = word

    def coord(self):
        first = self.byte()
        return self.signed_word() if first == _COORD.ESCAPE else first + _COORD.LEAST

    def read(self, layout):
        record = _Record()
        for name, kind in layout:
            setattr(record, name, getattr(self, kind)() if isinstance(kind, str) else self.read(kind))
        return record

    def each(self, layout):
        """Goes through a list."""
        for _ in range(self.word()):
            yield self.read(layout)

    def symbol(self):
        return self.word() if _Design.SYMBOL_BYTES > 1 else self.byte()

    def link(self):
        return self.word() | (self.byte() << 16 if _Design.LINK_BYTES > 2 else 0)

    def pick(self, index):
        """One of the links that start here."""
        start = self.at
        self.at += index * _Design.LINK_BYTES
        link = self.link()
        self.at = start
        return link

    def past_links(self, count):
        """Another reader, of what follows the links that start here."""
        other = _Reader(0)
        other.bank, other.at = self.bank, self.at + count * _Design.LINK_BYTES
        return other


def _value(values, slot):
    at = slot >> 1
    return values[at] if slot & 1 else _signed(int.from_bytes(bytes(values[at : at + 4]), "little"), 32)


def _level(value, scale):
    """How many steps of a scale a value reaches."""
    if value >= scale.most:
        return scale.steps
    return 0 if value <= scale.least else (value - scale.least) * scale.steps // (scale.most - scale.least)


def _reading(values, gauge):
    """How many steps of a gauge's scale its value reaches."""
    scale = gauge.scale
    if scale.steps >= _BY_FIELDS.STEPS:
        scale.least, scale.most = _value(values, scale.least), _value(values, scale.most)
        scale.steps = scale.steps - _BY_FIELDS.STEPS if scale.most > scale.least else 0
    return _level(_value(values, gauge.slot), scale)


def _compare_pair(pair, values):
    if pair.accepted & _OUTCOME.OF_TEXT:
        length = 1 + values[pair.slot] * _Design.HELD_BYTES
        return values[pair.slot : pair.slot + length] != values[pair.other : pair.other + length]
    return _value(values, pair.slot) - _value(values, pair.other) * 10**pair.fewer_decimals


def _rescaled(units, more):
    """A number with so many more decimals, or fewer. Halves round away from zero."""
    size = abs(units) * 10**more if more >= 0 else (abs(units) + 10**-more // 2) // 10**-more
    return -size if units < 0 else size


def _holds(conditions, values):
    record = _Reader(conditions)
    for _ in range(record.word() if conditions else 0):
        start, test = record.at, record.read(_TEST)
        if test.accepted & _OUTCOME.OF_FIELDS:
            record.at = start
            order = _compare_pair(record.read(_PAIR), values)
        elif test.accepted & _OUTCOME.OF_TEXT:
            order = bytes(values[test.slot : test.slot + test.other]) != record.take(test.other)
        else:
            order = _value(values, test.slot) - test.other
        if not test.accepted & (_OUTCOME.LESS if order < 0 else _OUTCOME.GREATER if order else _OUTCOME.EQUAL):
            return False
    return True


def _differs(spans, values, others):
    places = [(span.offset, span.offset + span.length) for span in _Reader(spans).each(_SPAN)]
    return any(values[start:end] != others[start:end] for start, end in places)


def _signed(bits, width):
    return bits - (1 << width) if bits >> (width - 1) else bits


def _rows(top, bottom):
    return (1 << bottom) - (1 << top) if bottom > top else 0


def _overlap(box, other):
    return max(box[0], other[0]), max(box[1], other[1]), min(box[2], other[2]), min(box[3], other[3])
