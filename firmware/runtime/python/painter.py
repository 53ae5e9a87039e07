from design import _Design
from records import _Reader, _rows
from texts import _Text, _filled, _spelling
from writes import _cover, _lanes


class _Effects:
    """What the module does by itself, over the drawn dots."""

    def __init__(self, link, values):
        record = _Reader(link)
        self.link, self.values = link, values
        flags, self.stop, self.ladder = record.byte(), record.link(), record.link()
        self.blanks, self.holds_up = flags & 1, flags & 2
        self.entries = [(record.box(), record.byte(), record.link(), record.link()) for _ in range(record.word())]

    def start(self):
        """The script for the present length of the text that scrolls."""
        ladder = _Reader(self.ladder)
        gauge, length = ladder.link(), 0
        if gauge:
            gauge = _Reader(gauge)
            if gauge.byte():
                length = max(_Text(gauge, self.values).widths())
            else:
                lines, table = _filled(gauge.follow(), self.values), gauge.link()
                length = max(sum(_spelling(table, symbol)[1] for symbol in line) for line in lines)
        while ladder.word() < length:
            ladder.link()
        return ladder.link()

    def resends(self, values, writes):
        """The scripts that keep them right through new values and some writes; None if they must be stopped."""
        scripts = []
        for (left, top, right, bottom), mirrors, spans, script in self.entries:
            written = any(lane[0] & _rows(top, bottom) and start < right and end > left for lane, start, end in writes)
            if written or _Reader(spans).differs(values, self.values):
                if not script or (written and not mirrors):
                    return None
                scripts.append(script)
        return scripts


class _Painter:
    """Knows what is on the glass, and sends the difference."""

    def __init__(self, wire):
        self.wire = wire
        self.lanes = _lanes()
        self.dots = self.effects = self.level = None

    def open(self):
        self.wire.run(_Design.OPEN)
        self.dots, self.effects, self.level = [0] * _Design.WIDTH, None, _Design.FULL_LEVEL

    def set_up(self):
        """Readies a module that may have restarted, and leaves the glass as it is."""
        self.wire.run(_Design.SET_UP)
        self.level = 0xFF

    def light(self, wanted, only_dimmer=False):
        """Takes the nearest level to a brightness in 256ths of a percent."""
        levels, level = _Reader(_Design.LEVELS), 0
        while levels.word() <= wanted:
            levels.link()
            level += 1
        if level < self.level or (level > self.level and not only_dimmer):
            self.level = level
            self.wire.run(levels.link())

    def paint(self, dots, values, effects, resend_lit=False, new_step=False):
        wire, running = self.wire, self.effects
        wire.dots, wire.values = dots, values
        dirty = [old | new if resend_lit else old ^ new for old, new in zip(self.dots, dots)]
        # The script may have put characters or stored pictures there, or a restart the power-up content.
        if resend_lit and _Design.SHARES_GLASS:
            dirty = [_rows(0, _Design.HEIGHT)] * len(dots)
        self.dots = dots
        if running and running.link == effects and not (resend_lit or new_step and running.holds_up):
            for in_columns in (True, False):
                writes = _cover(self.lanes, dirty, dots, in_columns)
                resends = running.resends(values, writes)
                if resends is not None:
                    running.values = values
                    return self.send(writes, resends)
        if running:
            wire.run(running.stop)
            for (left, top, right, bottom), _, _, _ in running.entries:
                for x in range(left, right):
                    dirty[x] |= _rows(top, bottom)
            dirty = dots if running.blanks else dirty
        self.effects = _Effects(effects, values) if effects else None
        starts = [self.effects.start()] if effects else []
        if _Design.CLEAR and not any(dots) and sum(map(bool, dirty)) > _Design.WIDTH // 2:
            self.send([], [_Design.CLEAR] + starts)
        else:
            self.send(_cover(self.lanes, dirty, dots, True), starts)

    def send(self, writes, scripts):
        for lane, left, right in writes:
            self.wire.run(lane[4], left, right - left)
        for script in scripts:
            self.wire.run(script)


def _transition(before, after, entering, part_ms, whole_ms):
    """The glass part of the way through a slide or a wipe."""
    upright, backwards, wipe = entering & 2, entering & 4, entering & 8
    travel = _Design.HEIGHT if upright else _Design.WIDTH
    moved = travel * part_ms // whole_ms
    if entering & 16:
        start = (travel - moved) // 2
        if not upright:
            return before[:start] + after[start : start + moved] + before[start + moved :]
        opening = _rows(start, start + moved)
        return [old & ~opening | new & opening for old, new in zip(before, after)]
    # One picture lies before the edge, and the other after it.
    first, second, edge = (before, after, travel - moved) if backwards else (after, before, moved)
    if not upright:
        return first[:edge] + second[edge:] if wipe else first[travel - edge :] + second[: travel - edge]
    if wipe:
        return [one & _rows(0, edge) | other & _rows(edge, travel) for one, other in zip(first, second)]
    return [(one >> (travel - edge) | other << edge) & _rows(0, travel) for one, other in zip(first, second)]
