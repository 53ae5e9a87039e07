from design import _ALIGN, _DIGITS, _ELEMENT, _ENTRY, _FACE, _GAUGE, _GUARD, _ITEM, _LETTERING, _LIVE, _MENU, _MENU_STYLE, _MODE
from design import _PICK, _PICTURE, _PIECE, _PIECE_STYLE, _SCENE, _SCROLL, _SCROLLER, _TEXT, _TREND
from records import _REVERSED, _Reader, _differs, _holds, _level, _overlap, _reading, _rows, _signed, _value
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
        record, (first, top, last, bottom) = record.past_links(0), self.clip
        rows = _rows(top, bottom)
        while record.bank[record.at]:
            piece = record.read(_PIECE)
            left, down, bands = x + piece.x, y + piece.y, (piece.height + 7) >> 3
            stride = piece.width if piece.style & _PIECE_STYLE.STORED else 1
            stored = record.take(stride * bands)
            for column in range(max(left, first), min(left + piece.width, last)):
                dots, at = 0, (column - left) % stride
                for band in range(bands):
                    dots |= _REVERSED[stored[band * stride + at]] << 8 * band
                self.put(column, (dots << down if down >= 0 else dots >> -down) & rows)
            if piece.style & _PIECE_STYLE.LAST:
                return


def _aligned(slack, alignment):
    return slack if alignment == _ALIGN.END else int(slack / 2) if alignment == _ALIGN.CENTRE else 0


def _copies(scroller, scroll, values):
    """The length of a text that scrolls, or 0 while it rests; and where each copy of it starts."""
    extent, at = divmod(_value(values, 2 * scroller.position), 0x10000)
    return extent, (_signed(at, 16), _signed(at, 16) + extent + scroll.gap) if extent else (0,)


def _draw_picture(layer, record, values, x, y):
    layer.picture(_Reader(record.read(_PICTURE).dots), x, y)


def _draw_text(layer, record, values, x, y):
    form = record.read(_TEXT)
    text = _Text(form.lettering, values, form.wrap_at)
    lefts = [x + _aligned(form.width - own, form.across) for own in text.widths()]
    text.draw(layer, lefts, y + _aligned(form.height - text.extent(form.pitch), form.down), form.pitch)


def _draw_pick(layer, record, values, x, y):
    pick = record.read(_PICK)
    layer.picture(_Reader(record.pick(min(max(_value(values, pick.slot), -1), pick.count) + 1)), x, y)


def _draw_meter(layer, record, values, x, y, joined=False):
    gauge = record.read(_GAUGE)
    layer.picture(_Reader(gauge.frame), x, y)
    width, height = 1 if joined and gauge.pitch_x else gauge.width, 1 if joined and gauge.pitch_y else gauge.height
    for step in range(_reading(values, gauge)):
        layer.fill(x + gauge.x + step * gauge.pitch_x, y + gauge.y + step * gauge.pitch_y, width, height)


def _draw_bar(layer, record, values, x, y):
    _draw_meter(layer, record, values, x, y, True)


def _draw_digits(layer, record, values, x, y):
    digits = record.read(_DIGITS)
    value, face = _value(values, digits.slot), _Reader(digits.face)
    layer.picture(_Reader(digits.point), x, y)
    masks = face.take(_FACE.SEGMENTS)
    figures = [int(figure) for figure in reversed(list(str(abs(value))))]
    figures += [0] * (max(digits.least, digits.count - (value < 0) if digits.leading_zeros else 0) - len(figures))
    figures += [_FACE.MINUS] * (value < 0)
    for figure in figures if len(figures) <= digits.count else [_FACE.MINUS] * digits.count:
        left = record.signed_word()
        for segment in range(7):
            if masks[figure] >> segment & 1:
                layer.picture(_Reader(face.pick(segment)), x + left, y)


def _menu_item(link, values):
    """Its width, and its text or its picture."""
    record = _Reader(link)
    width = record.read(_ITEM).width
    text = _Text(record.read(_LETTERING), values) if width < 0 else None
    return max(text.widths()) if text else width, text, record


def _draw_menu(layer, record, values, x, y):
    menu, whole = record.read(_MENU), layer.clip
    value, style, shown, width, height = _value(values, menu.slot), menu.style, menu.shown, menu.width, menu.height
    if style & _MENU_STYLE.REFITTED:
        widest = max(_menu_item(record.pick(item), values)[0] for item in range(menu.count))
        shown = min(max(width // (widest + menu.indent + 2), 1), menu.count)
        width //= shown
    first = min(max(value - shown + 1, 0), menu.count - shown)
    for item in range(first, first + shown):
        layer.clip = _overlap((x, y, x + width, y + height), whole)
        own, text, picture = _menu_item(record.pick(item), values)
        left = x + ((width - own) >> 1 if style & _MENU_STYLE.CENTRED else menu.indent)
        cell, starts = layer.clip, (0,)
        if item == value and style & _MENU_STYLE.SCROLLS:
            scroller = record.past_links(menu.count).read(_SCROLLER)
            scroll = _Reader(scroller.scroll).read(_SCROLL)
            extent, starts = _copies(scroller, scroll, values)
            layer.clip = _overlap((left, y, left + scroll.room, y + height), cell) if extent else cell
        for start in starts:
            if text:
                pitch = text.height + 1
                text.draw(layer, [left + start] * len(text.lines), y + ((height - text.extent(pitch) + 1) >> 1), pitch)
            else:
                layer.picture(picture, left + start, y)
        layer.clip = cell
        if item == value:
            layer.flips = True
            layer.picture(_Reader(menu.pointer), x, y)
            if style & (_MENU_STYLE.INVERTED | _MENU_STYLE.OUTLINED):
                layer.fill(x, y, width, height)
            if style & _MENU_STYLE.OUTLINED:
                layer.fill(x + 1, y + 1, width - 2, height - 2)
            layer.flips = False
        x, y = (x + width, y) if style & _MENU_STYLE.IN_ROW else (x, y + height)
    layer.clip = whole


def _draw_trend(layer, record, values, x, y):
    trend = record.read(_TREND)
    past, present = values[trend.track + 1 : trend.track + 1 + trend.length], _level(_value(values, trend.slot), trend.scale) + 1
    x, y, before, gap = x + trend.x, y + trend.height, 0, int(trend.step > 1)
    for level in list(past) + [present]:
        if level and trend.bars:
            layer.fill(x + gap, y - level, trend.step - gap, level)
        elif level:
            layer.fill(x, y - level, trend.step, 1)
            layer.fill(x, y - max(level, before), 1, abs(level - (before or level)) + 1)
        x, before = x + trend.step, level


_DRAWERS = {
    _ELEMENT.PICTURE: _draw_picture,
    _ELEMENT.TEXT: _draw_text,
    _ELEMENT.PICK: _draw_pick,
    _ELEMENT.BAR: _draw_bar,
    _ELEMENT.METER: _draw_meter,
    _ELEMENT.DIGITS: _draw_digits,
    _ELEMENT.MENU: _draw_menu,
    _ELEMENT.TREND: _draw_trend,
}


def _entries(scene):
    links = _Reader(scene)
    return [_Reader(links.link()).read(_ENTRY) for _ in range(links.read(_SCENE).count if scene else 0)]


def _unguarded(scene, values):
    """The entries that no guard holds back."""
    skipped = 0
    for entry in _entries(scene):
        if skipped:
            skipped -= 1
        elif entry.mode & _MODE.GUARD:
            guard = _Reader(entry.content).read(_GUARD)
            skipped = 0 if _holds(guard.conditions, values) else guard.count
        else:
            yield entry


def _changed_boxes(scene, values, others):
    """The boxes of the elements whose fields differ."""
    live = [entry for entry in _unguarded(scene, values) if entry.mode & _MODE.LIVE]
    return [entry.box for entry in live if _differs(_Reader(entry.content).read(_LIVE).spans, values, others)]


def _draw_scene(scene, values, width):
    """The first columns of a scene."""
    columns = [0] * width
    for entry in _unguarded(scene, values):
        box, mode, record = entry.box, entry.mode, _Reader(entry.content)
        layer = _Layer((box.left, box.top, min(box.right, width), box.bottom))
        if mode & _MODE.LIVE:
            live = record.read(_LIVE)
            if not _holds(live.conditions, values):
                continue
            _DRAWERS[live.drawer](layer, record, values, box.left + live.x, box.top + live.y)
        else:
            layer.picture(record, box.left, box.top)
        covered = _rows(box.top, box.bottom) if mode & _MODE.OPAQUE else 0
        for at, lit in enumerate(layer.columns):
            kept = columns[box.left + at] & ~(covered | (lit if mode & _MODE.ERASES else 0))
            columns[box.left + at] = kept ^ lit if mode & _MODE.FLIPS else kept
    return columns
