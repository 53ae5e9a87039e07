from design import _BREAK, _ELEMENT, _SHORTENED, _SYMBOL, _TEXT
from elements import _DRAWERS, _aligned
from records import _Reader
from texts import _Text, _runs_backwards


def _end_cut(line, mark, room):
    """The letters that fit before an ellipsis, where they and it start, and the width of all."""
    count = pen = after = 0
    for index, letter in enumerate(line):
        after += letter.step + letter.kerning
        if after + mark.width > room:
            break
        if letter.symbol != _SYMBOL.SPACE and letter.break_class <= _BREAK.SPACE:
            count, pen = index + 1, after
    return line[:count], 0, pen, pen + mark.width


def _start_cut(line, mark, room, width):
    """The same for those that fit after one."""
    for index, letter in enumerate(line):
        if letter.symbol != _SYMBOL.SPACE and mark.step + width <= room:
            return line[index:], mark.step, 0, mark.step + width
        width -= letter.step + letter.kerning
    return [], 0, 0, mark.width


def _draw_shortened(layer, record, values, x, y):
    """The steps of shared/fonts/ellipsis.ts."""
    mark, form = record.read(_SHORTENED), record.read(_TEXT)
    text = _Text(form.lettering, values, form.wrap_at)
    backwards, goes_on = _runs_backwards(mark.right_to_left, text), len(text.lines) > mark.lines
    text.lines, lefts = text.lines[: mark.lines], []
    y += _aligned(form.height - text.extent(form.pitch), form.down)
    for index, width in enumerate(text.widths()):
        line, start, mark_x = text.lines[index], 0, None
        if width > form.width or (goes_on and index + 1 == mark.lines):
            text.lines[index], start, mark_x, width = _start_cut(line, mark, form.width, width) if backwards else _end_cut(line, mark, form.width)
        left = x + _aligned(form.width - width, form.across)
        lefts.append(left + start)
        if mark_x is not None:
            layer.picture(_Reader(mark.ellipsis), left + mark_x, y + index * form.pitch)
    text.draw(layer, lefts, y, form.pitch)


_DRAWERS[_ELEMENT.SHORTENED] = _draw_shortened
