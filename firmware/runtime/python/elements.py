from records import _REVERSED, _Reader, _overlap, _rows
from texts import _Text


class _Layer:
    """One element's own dots, before they are blended."""

    def __init__(self, box):
        self.clip = box
        self.left = box[0]
        self.columns = [0] * (box[2] - box[0])
        self.flips = False

    def put(self, x, dots):
        at = x - self.left
        self.columns[at] = self.columns[at] ^ dots if self.flips else self.columns[at] | dots

    def fill(self, x, y, width, height):
        left, top, right, bottom = _overlap((x, y, x + width, y + height), self.clip)
        for column in range(left, right):
            self.put(column, _rows(top, bottom))

    def picture(self, record, x, y):
        first, top, last, bottom = self.clip
        rows = _rows(top, bottom)
        width = record.coord()
        while width:
            left, down, height = x + record.coord(), y + record.coord(), record.coord()
            stride, bands = max(1, width), (height + 7) >> 3
            stored = record.take(stride * bands)
            for column in range(max(left, first), min(left + abs(width), last)):
                dots, at = 0, column - left if width > 0 else 0
                for band in range(bands):
                    dots |= _REVERSED[stored[band * stride + at]] << 8 * band
                self.put(column, (dots << down if down >= 0 else dots >> -down) & rows)
            width = record.coord()


def _aligned(slack, alignment):
    return slack if alignment == 2 else int(slack / 2) if alignment else 0


def _draw_picture(layer, record, values, x, y):
    layer.picture(record.follow(), x, y)


def _draw_text(layer, record, values, x, y):
    text = _Text(record, values)
    room, pitch, width, height, across, down = record.coords(6)
    if room >= 0:
        text.wrap(room)
    lefts = [x + _aligned(width - own, across) for own in text.widths()]
    text.draw(layer, lefts, y + _aligned(height - text.extent(pitch), down), pitch)


def _draw_pick(layer, record, values, x, y):
    value, count = record.value(values), record.word()
    layer.picture(_Reader(record.pick(min(max(value, -1), count) + 1)), x, y)


def _draw_gauge(layer, record, values, x, y, joined=False):
    lit = record.level(record.value(values))
    layer.picture(record.follow(), x, y)
    left, top, width, height, across, down = record.coords(6)
    if joined:
        width, height = 1 if across else width, 1 if down else height
    for step in range(lit):
        layer.fill(x + left + step * across, y + top + step * down, width, height)


def _draw_bar(layer, record, values, x, y):
    _draw_gauge(layer, record, values, x, y, True)


def _draw_digits(layer, record, values, x, y):
    value = record.value(values)
    digits, least, zeros = record.take(3)
    layer.picture(record.follow(), x, y)
    face = record.follow()
    masks = face.take(11)
    figures = [masks[int(figure)] for figure in reversed(list(str(abs(value))))]
    figures += [masks[0]] * (max(least, digits - (value < 0) if zeros else 0) - len(figures))
    figures += [masks[10]] * (value < 0)
    for left, lit in zip(record.coords(1 + digits)[1:], figures if len(figures) <= digits else [masks[10]] * digits):
        for segment in range(7):
            if lit >> segment & 1:
                layer.picture(_Reader(face.pick(segment)), x + left, y)


def _menu_item(link, values):
    """Its width, and its text or its picture."""
    record = _Reader(link)
    width = record.coord()
    text = _Text(record, values) if width < 0 else None
    return max(text.widths()) if text else width, text, record


def _draw_menu(layer, record, values, x, y):
    value, style = record.value(values), record.byte()
    count, shown, width, height, indent = record.coords(5)
    pointer, whole = record.link(), layer.clip
    if style & 16:
        widest = max(_menu_item(record.pick(item), values)[0] for item in range(count))
        shown = min(max(width // (widest + indent + 2), 1), count)
        width //= shown
    first = min(max(value - shown + 1, 0), count - shown)
    for item in range(first, first + shown):
        layer.clip = _overlap((x, y, x + width, y + height), whole)
        own, text, picture = _menu_item(record.pick(item), values)
        left = x + ((width - own) >> 1 if style & 2 else indent)
        if text:
            pitch = text.height + 1
            text.draw(layer, [left] * len(text.lines), y + ((height - text.extent(pitch) + 1) >> 1), pitch)
        else:
            layer.picture(picture, left, y)
        if item == value:
            layer.flips = True
            layer.picture(_Reader(pointer), x, y)
            if style & 12:
                layer.fill(x, y, width, height)
            if style & 4:
                layer.fill(x + 1, y + 1, width - 2, height - 2)
            layer.flips = False
        x, y = (x + width, y) if style & 1 else (x, y + height)
    layer.clip = whole


def _draw_trend(layer, record, values, x, y):
    present = record.level(record.value(values)) + 1
    at, count, bars = record.word() + 1, record.byte(), record.byte()
    step, left, height = record.coords(3)
    x, y, before, gap = x + left, y + height, 0, int(step > 1)
    for level in list(values[at : at + count]) + [present]:
        if level and bars:
            layer.fill(x + gap, y - level, step - gap, level)
        elif level:
            layer.fill(x, y - level, step, 1)
            layer.fill(x, y - max(level, before), 1, abs(level - (before or level)) + 1)
        x, before = x + step, level


_KINDS = (_draw_picture, _draw_text, _draw_pick, _draw_bar, _draw_gauge, _draw_digits, _draw_menu, _draw_trend)


def _draw_scene(scene, values, width):
    """The first columns of a scene."""
    columns = [0] * width
    if not scene:
        return columns
    entries = _Reader(scene)
    entries.link()
    for _ in range(entries.word()):
        box, mode, record = entries.box(), entries.byte(), entries.follow()
        x, y = box[:2]
        layer = _Layer((x, y, min(box[2], width), box[3]))
        if mode & 16:
            record.link()
            if not record.holds(values):
                continue
            _KINDS[record.byte()](layer, record, values, x + record.coord(), y + record.coord())
        else:
            layer.picture(record, x, y)
        covered = _rows(y, box[3]) if mode & 4 else 0
        for at, lit in enumerate(layer.columns):
            kept = columns[x + at] & ~(covered | (lit if mode & 1 else 0))
            columns[x + at] = kept ^ lit if mode & 2 else kept
    return columns
