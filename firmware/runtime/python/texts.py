from design import _FONT, _GLYPH, _LABEL, _COMPOSITION, _LETTERS, _NUMBER, _PART, _SPELLING, _SYMBOL, _Design
from records import _Reader, _value


def _literal(record):
    return [record.symbol() for _ in range(record.word())]


def _number(value, form):
    digits = [_SYMBOL.ZERO + int(digit) for digit in str(abs(value))]
    digits = [_SYMBOL.ZERO] * (form.decimals + 1 - len(digits)) + digits
    if form.decimals:
        digits.insert(len(digits) - form.decimals, _SYMBOL.POINT)
    sign = [_SYMBOL.MINUS] if value < 0 else [form.plus] if form.plus else []
    padding = [form.pad] * (form.width - len(digits) - len(sign))
    return (sign + padding if form.pad == _SYMBOL.ZERO else padding + sign) + digits


def _filled(text, values):
    """The lines of a text with its fields filled in, as symbols."""
    record, symbols = _Reader(text), []
    part = record.byte()
    while part != _PART.END:
        if part == _PART.LITERAL:
            symbols += _literal(record)
        elif part == _PART.NUMBER:
            form = record.read(_NUMBER)
            symbols += _number(_value(values, form.slot), form)
        elif part == _PART.LABEL:
            label = record.read(_LABEL)
            symbols += _literal(_Reader(_Reader(label.labels).pick(_value(values, label.slot))))
        else:
            at, size = record.word(), _Design.HELD_BYTES
            for start in range(at + 1, at + 1 + values[at] * size, size):
                symbols.append(values[start] | (values[start + 1] << 8 if size > 1 else 0))
        part = record.byte()
    lines = [[]]
    for symbol in symbols:
        if symbol == _SYMBOL.NEWLINE:
            lines.append([])
        else:
            lines[-1].append(symbol)
    return lines


def _with_marks_joined(text):
    """A letter and the marks after it become one character, where a text field can hold that."""
    characters = []
    for character in text:
        could_join = _Design.COMPOSITIONS and characters and 0x300 <= ord(character) <= 0xFFFF
        pair = could_join and ord(characters[-1]) << 16 | ord(character)
        for row in _Reader(_Design.COMPOSITIONS).each(_COMPOSITION) if pair else ():
            if row.pair & 0xFFFFFFFF == pair:
                characters[-1] = chr(row.joined)
                break
        else:
            characters.append(character)
    return characters


def _symbol_of(character):
    for run in _Reader(_Design.ALPHABET).each(_LETTERS):
        if 0 <= ord(character) - run.code <= run.more:
            return run.symbol + ord(character) - run.code
    return _SYMBOL.MISSING


class _Text:
    """A text with its fields filled in, laid out in its font as the editor does."""

    def __init__(self, lettering, values):
        glyphs = _Reader(lettering.style.font)
        font = glyphs.read(_FONT)
        self.height, self.lines = font.height, []
        for symbols in _filled(lettering.text, values):
            line = []
            for index, symbol in enumerate(symbols):
                glyph = _Reader(glyphs.pick(symbol if symbol < font.count else _SYMBOL.MISSING))
                sizes = glyph.read(_GLYPH)
                step = sizes.advance + lettering.style.spacing
                for _ in range(glyph.word() if _Design.KERNING else 0):
                    second, dots = glyph.symbol(), glyph.coord()
                    step += dots if symbols[index + 1 : index + 2] == [second] else 0
                line.append((symbol, step, sizes.closing, glyph))
            self.lines.append(line)

    def wrap(self, room):
        """Breaks at the last space that fits, which is dropped, or else inside the word."""
        paragraphs, self.lines = self.lines, []
        for line in paragraphs:
            start = space = index = pen = 0
            while index < len(line):
                symbol, step, closing, _ = line[index]
                space = index if symbol == _SYMBOL.SPACE else space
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
        listed, spelling = table.symbol(), table.read(_SPELLING)
        code = table.take(spelling.length)
        if listed == symbol:
            return code, spelling.cells
    return codes[symbol : symbol + 1], 1
