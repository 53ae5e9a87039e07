from design import _DIAL, _DOT, _ELEMENT, _FIELD_PICTURE, _SPECTRUM
from elements import _DRAWERS
from records import _Reader, _reading


def _draw_needle(layer, record, values, x, y):
    dial, pivot = record.read(_DIAL), record.read(_DOT)
    layer.picture(_Reader(dial.face), x, y)
    for _ in range(_reading(values, dial) + 1):
        tip = record.read(_DOT)
    ways = tip.x - pivot.x, tip.y - pivot.y
    length = max(abs(way) for way in ways)
    for step in range(length + 1):
        across, down = [(2 * step * abs(way) + length) // (2 * length or 1) * (-1 if way < 0 else 1) for way in ways]
        layer.fill(x + pivot.x + across, y + pivot.y + down, 1, 1)


def _draw_arc(layer, record, values, x, y):
    dial = record.read(_DIAL)
    layer.picture(_Reader(dial.face), x, y)
    level = _reading(values, dial)
    while level:
        layer.picture(_Reader(record.pick(level - 1)), x, y)
        level &= level - 1


def _draw_spectrum(layer, record, values, x, y):
    form = record.read(_SPECTRUM)
    for band in range(form.count):
        left, bottom, level = x + band * form.pitch, y + form.height, values[form.levels + band]
        layer.fill(left, bottom - level, form.width, level)
        if form.peak_rise:
            layer.fill(left, bottom - values[form.levels + form.count + band] - form.peak_rise, form.width, 1)


def _draw_field_picture(layer, record, values, x, y):
    form = record.read(_FIELD_PICTURE)
    dots, scale = form.dots, form.scale
    for down in range(dots.height):
        for across in range(dots.width):
            if values[dots.offset + down * ((dots.width + 7) // 8) + across // 8] << across % 8 & 0x80:
                layer.fill(x + across * scale, y + down * scale, scale, scale)


_DRAWERS[_ELEMENT.NEEDLE], _DRAWERS[_ELEMENT.ARC] = _draw_needle, _draw_arc
_DRAWERS[_ELEMENT.SPECTRUM], _DRAWERS[_ELEMENT.FIELD_PICTURE] = _draw_spectrum, _draw_field_picture
