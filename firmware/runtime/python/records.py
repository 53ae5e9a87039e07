from design import _Design

# A column of dots is a number whose bit n is row n. The module's bytes have the top dot in bit 7.
_REVERSED = bytes(sum((byte >> bit & 1) << (7 - bit) for bit in range(8)) for byte in range(256))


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

    def signed(self):
        return _signed(self.long(), 32)

    def coord(self):
        first = self.byte()
        return first - 32 if first < 255 else _signed(self.word(), 16)

    def coords(self, count):
        return [self.coord() for _ in range(count)]

    def symbol(self):
        return self.word() if _Design.SYMBOL_BYTES > 1 else self.byte()

    def link(self):
        return self.word() | (self.byte() << 16 if _Design.LINK_BYTES > 2 else 0)

    def follow(self):
        return _Reader(self.link())

    def pick(self, index):
        """One of the links that start here."""
        start = self.at
        self.at += index * _Design.LINK_BYTES
        link = self.link()
        self.at = start
        return link

    def box(self):
        """Left, top, right and bottom."""
        top, bottom = self.byte(), self.byte()
        return self.word(), top, self.word(), bottom

    def value(self, values):
        slot = self.word()
        at = slot >> 1
        return values[at] if slot & 1 else _signed(int.from_bytes(bytes(values[at : at + 4]), "little"), 32)

    def level(self, value):
        """How many steps of a scale a value reaches."""
        least, most, steps = self.signed(), self.signed(), self.word()
        return steps if value >= most else 0 if value <= least else (value - least) * steps // (most - least)

    def holds(self, values):
        """Whether conditions all hold."""
        result = True
        for _ in range(self.word()):
            accepted = self.byte()
            if accepted & 8:
                at, length = self.word(), self.word()
                found = 2 if bytes(values[at : at + length]) == self.take(length) else 1
            else:
                value, other = self.value(values), self.signed()
                found = 1 if value < other else 2 if value == other else 4
            result = result and accepted & found
        return result

    def differs(self, values, others):
        """Whether any of some spans of values differ."""
        spans = [(self.word(), self.word()) for _ in range(self.word())]
        return any(values[at : at + length] != others[at : at + length] for at, length in spans)


def _signed(bits, width):
    return bits - (1 << width) if bits >> (width - 1) else bits


def _rows(top, bottom):
    return (1 << bottom) - (1 << top) if bottom > top else 0


def _overlap(box, other):
    return max(box[0], other[0]), max(box[1], other[1]), min(box[2], other[2]), min(box[3], other[3])
