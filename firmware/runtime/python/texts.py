from design import _Design
from records import _Reader

_NEWLINE, _SPACE, _ZERO = 1, 2, 3
_FIGURES = "0123456789-+."


def _literal(record):
    return [record.symbol() for _ in range(record.word())]


def _number(value, record):
    decimals, width, pad, plus = record.take(4)
    digits = str(abs(value))
    digits = "0" * (decimals + 1 - len(digits)) + digits
    if decimals:
        digits = digits[:-decimals] + "." + digits[-decimals:]
    sign = [_ZERO + 10] if value < 0 else [plus] if plus else []
    padding = [pad] * (width - len(digits) - len(sign))
    return (sign + padding if pad == _ZERO else padding + sign) + [_ZERO + _FIGURES.index(each) for each in digits]


def _filled(record, values):
    """The lines of a text with its fields filled in, as symbols."""
    symbols = []
    part = record.byte()
    while part:
        if part == 1:
            symbols += _literal(record)
        elif part == 2:
            symbols += _number(record.value(values), record)
        elif part == 3:
            index = record.value(values)
            symbols += _literal(_Reader(record.follow().pick(index)))
        else:
            at, size = record.word(), _Design.HELD_BYTES
            for start in range(at + 1, at + 1 + values[at] * size, size):
                symbols.append(values[start] | (values[start + 1] << 8 if size > 1 else 0))
        part = record.byte()
    lines = [[]]
    for symbol in symbols:
        if symbol == _NEWLINE:
            lines.append([])
        else:
            lines[-1].append(symbol)
    return lines


def _symbol_of(character):
    runs, code = _Reader(_Design.ALPHABET), ord(character)
    for _ in range(runs.word()):
        run, symbol = runs.long(), runs.word()
        if 0 <= code - (run >> 8) <= run & 0xFF:
            return symbol + code - (run >> 8)
    return 0


class _Text:
    """A text with its fields filled in, laid out in its font as the editor does."""

    def __init__(self, record, values):
        paragraphs = _filled(record.follow(), values)
        font, spacing = record.follow(), record.coord()
        self.height = font.coords(6)[0]
        count = font.word()
        self.lines = []
        for symbols in paragraphs:
            line = []
            for index, symbol in enumerate(symbols):
                glyph = _Reader(font.pick(symbol if symbol < count else 0))
                step, closing = glyph.coord() + spacing, glyph.coord()
                for _ in range(glyph.word() if _Design.KERNING else 0):
                    second, dots = glyph.symbol(), glyph.coord()
                    step += dots if symbols[index + 1 : index + 2] == [second] else 0
                line.append((symbol, step, closing, glyph))
            self.lines.append(line)

    def wrap(self, room):
        """Breaks at the last space that fits, which is dropped, or else inside the word."""
        paragraphs, self.lines = self.lines, []
        for line in paragraphs:
            start = space = index = pen = 0
            while index < len(line):
                symbol, step, closing, _ = line[index]
                space = index if symbol == _SPACE else space
                if index == start or pen + closing <= room:
                    pen, index = pen + step, index + 1
                    continue
                self.lines.append(line[start : space if space > start else index])
                start = index = space + 1 if space > start else index
                pen = 0
            if start < len(line) or not line:
                self.lines.append(line[start:])

    def widths(self):
        return [sum(glyph[1] for glyph in line[:-1]) + line[-1][2] if line else 0 for line in self.lines]

    def extent(self, pitch):
        return (len(self.lines) - 1) * pitch + self.height

    def draw(self, layer, lefts, y, pitch):
        for x, line in zip(lefts, self.lines):
            for _, step, _, glyph in line:
                layer.picture(glyph, x, y)
                x += step
            y += pitch


def _spelling(table, symbol):
    """The bytes that print a symbol in the module's own font, and the cells that they take."""
    table = _Reader(table)
    codes = table.take(table.word())
    symbol = symbol if symbol < len(codes) else 0
    while not codes[symbol]:
        listed, cells, code = table.symbol(), table.byte(), table.take(table.byte())
        if listed == symbol:
            return code, cells
    return codes[symbol : symbol + 1], 1
