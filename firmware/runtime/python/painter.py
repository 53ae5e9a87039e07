from design import _EFFECT, _EFFECT_SET, _ENTER, _LEVEL, _MEASURE, _RUNNING, _RUNNING_FLAG, _SCENE, _START, _VARIANT, _Design
from records import _Reader, _differs, _holds, _rows
from texts import _Text, _filled, _spelling
from writes import _cover, _row_ranges


def _wanted_effects(scene, values):
    """The first of a scene's sets of effects whose conditions hold."""
    link = scene and _Reader(scene).read(_SCENE).effects
    sets = _Reader(link)
    while link:
        candidate = sets.read(_EFFECT_SET)
        if _holds(candidate.conditions, values):
            return candidate.running
    return 0


def _mark(dirty, boxes):
    for box in boxes:
        for x in range(box.left, box.right):
            dirty[x] |= _rows(box.top, box.bottom)


class _Effects:
    """What the module does by itself, over the drawn dots."""

    def __init__(self, link, values):
        record = _Reader(link)
        self.link, self.values, self.head = link, values, record.read(_RUNNING)
        self.blanks, self.holds_up = self.head.flags & _RUNNING_FLAG.STOP_BLANKS, self.head.flags & _RUNNING_FLAG.HOLDS_UP
        self.entries = [record.read(_EFFECT) for _ in range(self.head.count)]

    def length(self, link):
        """Of the text that scrolls: in dots, or in the module's own cells."""
        measure = _Reader(link).read(_MEASURE)
        lettering = measure.lettering
        if measure.in_dots:
            return max(_Text(lettering, self.values).widths())
        return max(sum(_spelling(lettering.style.font, symbol)[1] for symbol in line) for line in _filled(lettering.text, self.values))

    def start(self):
        """The script for the present length of the text that scrolls."""
        variants = _Reader(self.head.start)
        measure = variants.read(_START).length
        length = measure and self.length(measure)
        while True:
            variant = variants.read(_VARIANT)
            if variant.longest >= length:
                return variant.script

    def resends(self, values, writes):
        """The scripts that keep them right through new values and some writes; None if they must be stopped."""
        scripts = []
        for effect in self.entries:
            box = effect.box
            written = any(span.rows & _rows(box.top, box.bottom) and start < box.right and end > box.left for span, start, end in writes)
            if written or _differs(effect.spans, values, self.values):
                if not effect.resend or (written and not effect.mirrors):
                    return None
                scripts.append(effect.resend)
        return scripts


class _Painter:
    """Knows what is on the glass, and sends the difference."""

    def __init__(self, wire):
        self.wire = wire
        self.ranges = _row_ranges()
        self.dots = self.effects = self.level = None
        # The dots of the page that is not shown, where the module has two and they are known.
        self.hidden = None

    def open(self):
        self.wire.written_page = self.wire.shown_page = 0
        self.hidden = [0] * _Design.WIDTH
        self.wire.run(_Design.OPEN)
        self.dots, self.effects, self.level = [0] * _Design.WIDTH, None, _Design.FULL_LEVEL

    def set_up(self):
        """Readies a module that may have restarted, and leaves the glass as it is."""
        self.wire.run(_Design.SET_UP)
        self.level = 0xFF

    def light(self, wanted, only_dimmer=False):
        """Takes the nearest level to a brightness in 256ths of a percent."""
        levels, level = _Reader(_Design.LEVELS), 0
        nearest = levels.read(_LEVEL)
        while nearest.limit <= wanted:
            nearest, level = levels.read(_LEVEL), level + 1
        if level < self.level or (level > self.level and not only_dimmer):
            self.level = level
            self.wire.run(nearest.script)
            # Any byte ends a screen saver. It is the last of the effects.
            if self.effects and self.effects.head.flags & _RUNNING_FLAG.SAVES:
                self.wire.run(self.effects.entries[-1].resend)

    def paint(self, dots, values, effects, resend_lit=False, new_step=False, redrawn=()):
        wire, running = self.wire, self.effects
        wire.dots, wire.values = dots, values
        dirty = [old | new if resend_lit else old ^ new for old, new in zip(self.dots, dots)]
        # The script may have put characters or stored pictures there, or a restart the power-up content.
        if resend_lit and _Design.SHARES_GLASS:
            dirty = [_rows(0, _Design.HEIGHT)] * len(dots)
        _mark(dirty, redrawn)
        self.dots = dots
        if running and running.link == effects and not (resend_lit or new_step and running.holds_up):
            for in_columns in (True, False):
                writes = _cover(self.ranges, dirty, dots, in_columns)
                resends = running.resends(values, writes)
                if resends is not None:
                    running.values = values
                    return self.send(writes, resends)
        if running:
            wire.run(running.head.stop)
            _mark(dirty, [effect.box for effect in running.entries])
            dirty = dots if running.blanks else dirty
        self.effects = _Effects(effects, values) if effects else None
        starts = [self.effects.start()] if effects else []
        if _Design.CLEAR and not any(dots) and sum(map(bool, dirty)) > _Design.WIDTH // 2:
            self.send([], [_Design.CLEAR] + starts)
            self.hidden = dots
        else:
            self.send(_cover(self.ranges, dirty, dots, True), starts)

    def paint_hidden(self, dots, values, resend_lit):
        """Draws on the page that is not shown, and then shows that."""
        wire, shown = self.wire, self.dots
        wire.written_page ^= _Design.SECOND_PAGE
        self.dots = self.hidden or [~column & _rows(0, _Design.HEIGHT) for column in dots]
        self.hidden = shown
        self.paint(dots, values, 0, resend_lit)
        wire.shown_page = wire.written_page
        wire.run(_Design.SHOW_PAGE)

    def send(self, writes, scripts):
        for span, left, right in writes:
            self.wire.run(span.script, left, right - left)
        while self.wire.broken:
            band, x = self.wire.broken.pop()
            self.wire.run(self.ranges[band].script, x, 1)
        for script in scripts:
            self.wire.run(script)


def _transition(before, after, entering, part_ms, whole_ms):
    """The glass part of the way through a slide or a wipe."""
    upright, backwards, wipe = entering & _ENTER.UPRIGHT, entering & _ENTER.BACKWARDS, entering & _ENTER.WIPE
    travel = _Design.HEIGHT if upright else _Design.WIDTH
    moved = travel * part_ms // whole_ms
    if entering & _ENTER.FROM_CENTRE:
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
