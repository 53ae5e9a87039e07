from dates import _unit
from design import _BREAK, _DATED, _FONT, _GLYPH, _LABEL, _COMPOSITION, _LETTERS, _NUMBER, _PART, _SPELLING, _SYMBOL, _SYMBOL_RANGE, _Design
from records import _Reader, _value
from wrapping import _wrapped


def _literal(record):
    return [record.symbol() for _ in range(record.word())]


def _number(value, form, mark, is_duration=False):
    text, (minutes, seconds) = str(abs(value)), divmod(abs(value), 60)
    if is_duration:
        text = "%d:%02d:%02d" % (minutes // 60, minutes % 60, seconds) if minutes >= 60 else "%d:%02d" % (minutes, seconds)
    digits = [mark if digit == ":" else _SYMBOL.ZERO + int(digit) for digit in text]
    digits = [_SYMBOL.ZERO] * (form.decimals + 1 - len(digits)) + digits
    if form.decimals:
        digits.insert(len(digits) - form.decimals, mark)
    sign = [_SYMBOL.MINUS] if value < 0 else [form.plus] if form.plus else []
    padding = [form.pad] * (form.width - len(digits) - len(sign))
    return (sign + padding if form.pad == _SYMBOL.ZERO else padding + sign) + digits


def _dated(piece, values):
    number = _unit(_value(values, piece.slot), piece.unit)
    if piece.names:
        return _literal(_Reader(_Reader(piece.names).pick(number)))
    return [_SYMBOL.ZERO + int(digit) for digit in "0" * (piece.figures - len(str(number))) + str(number)]


def _filled(text, values):
    """The lines of a text with its fields filled in, as symbols."""
    record, symbols, mark = _Reader(text), [], _SYMBOL.POINT
    part = record.byte()
    while part != _PART.END:
        if part == _PART.LITERAL:
            symbols += _literal(record)
        elif part == _PART.NUMBER:
            form = record.read(_NUMBER)
            symbols += _number(_value(values, form.slot), form, mark)
        elif part == _PART.DURATION:
            form = record.read(_NUMBER)
            symbols += _number(_value(values, form.slot), form, record.symbol(), True)
        elif part == _PART.DATED:
            symbols += _dated(record.read(_DATED), values)
        elif part == _PART.MARK:
            mark = record.symbol()
        elif part == _PART.LABEL:
            label = record.read(_LABEL)
            symbols += _literal(_Reader(_Reader(label.labels).pick(_value(values, label.slot))))
        else:
            at, size = record.word(), _Design.HELD_BYTES
            for start in range(at + 1, at + 1 + values[at] * size, size):
                symbol = values[start] | (values[start + 1] << 8 if size > 1 else 0)
                if part == _PART.HELD or not 0 <= symbol - _SYMBOL.ZERO_WIDTHS < _Design.ZERO_WIDTH_COUNT:
                    symbols.append(symbol)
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


class _Letter:
    """A character's glyph. `step` is how far it moves the pen, apart from its kerning."""

    def __init__(self, symbol, glyph, spacing, break_class):
        sizes = glyph.read(_GLYPH)
        self.step, self.closing, self.kerning = sizes.advance + spacing, sizes.closing, 0
        self.pairs = [(glyph.symbol(), glyph.coord()) for _ in range(glyph.word() if _Design.KERNING else 0)]
        self.symbol, self.picture, self.break_class = symbol, glyph, break_class


class _Text:
    """A text with its fields filled in, laid out in its font as the editor does. A room below 0 never wraps."""

    def __init__(self, lettering, values, room=-1):
        glyphs = _Reader(lettering.style.font)
        font = glyphs.read(_FONT)
        classes = glyphs.past_links(font.count).take(font.count) if room >= 0 else None
        self.height, self.lines, self.symbols = font.height, [], _filled(lettering.text, values)
        for symbols in self.symbols:
            letters, previous = [], None
            for symbol in symbols:
                known = symbol if symbol < font.count else _SYMBOL.MISSING
                letter = _Letter(symbol, _Reader(glyphs.pick(known)), lettering.style.spacing, classes[known] if classes else _BREAK.LETTER)
                letters.append(letter)
                if letter.break_class <= _BREAK.SPACE:
                    if previous:
                        previous.kerning = sum(dots for second, dots in previous.pairs if second == symbol)
                    previous = letter
            self.lines += list(_wrapped(letters, room)) if classes else [letters]

    def widths(self):
        return [sum(each.step + each.kerning for each in line[:-1]) + line[-1].closing if line else 0 for line in self.lines]

    def extent(self, pitch):
        return (len(self.lines) - 1) * pitch + self.height

    def draw(self, layer, lefts, y, pitch):
        for x, line in zip(lefts, self.lines):
            for letter in line:
                layer.picture(letter.picture, x, y)
                x += letter.step + letter.kerning
            y += pitch


def _runs_backwards(ranges, text):
    """Whether a text runs from the right. A fixed one is None."""
    ranges = ranges and list(_Reader(ranges).each(_SYMBOL_RANGE))
    return ranges == [] or any(each.first <= symbol <= each.last for each in ranges or () for line in text.symbols for symbol in line)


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
