from design import _ELEMENT, _FRAMES, _ITEM, _LETTERING, _MOVER, _POSITION, _SCENE, _SCROLL, _SCROLL_STYLE, _SCROLLED, _SCROLLER, _TEXT
from elements import _DRAWERS, _aligned, _copies, _draw_text
from records import _Reader, _holds, _value
from texts import _Text, _runs_backwards
from tube import _ms_since, _now_ms

_NEVER_MS = 1 << 29


def _draw_scroller(layer, record, values, x, y):
    scroller = record.read(_SCROLLER)
    items = _Reader(scroller.scroll)
    scroll, link = items.read(_SCROLL), items.read(_SCROLLED).item
    extent, starts = _copies(scroller, scroll, values)
    for start in starts:
        item = _Reader(link)
        live = item.read(_ITEM).width < 0
        start -= _aligned(scroll.room - extent, scroll.align) if live and extent else 0
        left, top = (x, y + start) if scroll.style & _SCROLL_STYLE.UPRIGHT else (x + start, y)
        if live:
            _draw_text(layer, item, values, left, top)
        else:
            layer.picture(item, left, top)


_DRAWERS[_ELEMENT.SCROLLER] = _draw_scroller


class _Frames:
    """A picture's frames, or a blink's lit and dark one."""

    extent = 0

    def __init__(self, link):
        record = _Reader(link)
        head = record.read(_FRAMES)
        self.loops, self.ends_ms = head.loops, [record.long() for _ in range(head.count)]

    def look(self, values):
        return ()

    def position(self, age_ms):
        age_ms = age_ms % self.ends_ms[-1] if self.loops else age_ms
        for frame, end_ms in enumerate(self.ends_ms):
            if age_ms < end_ms:
                return frame, end_ms - age_ms
        return len(self.ends_ms) - 1, _NEVER_MS


class _Scroll:
    """A text, or a menu's chosen item."""

    def __init__(self, link):
        record = _Reader(link)
        self.way = record.read(_SCROLL)
        self.items = [record.read(_SCROLLED) for _ in range(self.way.count)]

    def look(self, values):
        """Measures the text, and gives what tells it from another."""
        way, text, self.extent = self.way, None, 0
        index = _value(values, way.slot) if way.style & _SCROLL_STYLE.PICKS else 0
        if not 0 <= index < way.count:
            return ()
        item = _Reader(self.items[index].item)
        length = item.read(_ITEM).width
        if length < 0 and way.style & _SCROLL_STYLE.UPRIGHT:
            form = item.read(_TEXT)
            text = _Text(form.lettering, values, form.wrap_at)
            length = text.extent(form.pitch)
        elif length < 0:
            text = _Text(item.read(_LETTERING), values)
            length = max(text.widths())
        self.extent = min(length, _POSITION.LONGEST) if length > way.room else 0
        self.backwards = _runs_backwards(self.items[index].right_to_left, text)
        return index, text and text.symbols

    def position(self, age_ms):
        way, extent = self.way, self.extent
        if not extent:
            return 0, _NEVER_MS
        to_and_fro = way.style & _SCROLL_STYLE.TO_AND_FRO
        travel = extent - way.room if to_and_fro else extent + way.gap
        legs, age_ms = divmod(age_ms, self.running_ms(travel))
        run = max(0, age_ms - way.pause_ms) * way.dots_per_second // 1000
        offset = travel - run if to_and_fro and legs % 2 else run
        return offset + way.room - 2 * extent - way.gap if self.backwards else -offset, self.running_ms(run + 1) - age_ms

    def running_ms(self, dots):
        return self.way.pause_ms + (dots * 1000 + self.way.dots_per_second - 1) // self.way.dots_per_second


class _Motion:
    """What moves by itself. Each mover's position follows from its age, as in shared/project/motion.ts."""

    def __init__(self):
        self.subject, self.movers, self.rest_ms = None, [], _NEVER_MS
        # The time, and that of the last frame. While it keeps to the real clock, when it last read that.
        self.now_ms = self.frame_ms = 0
        self.read_ms = None

    def is_moving(self):
        return self.rest_ms < _NEVER_MS

    def advance(self, elapsed_ms):
        self.now_ms += elapsed_ms if self.read_ms is None else 0

    def tick(self, elapsed_ms, by_real_clock):
        self.read_ms = self.read_ms if by_real_clock else None
        self.advance(elapsed_ms)
        if by_real_clock and self.read_ms is None:
            self.read_ms = _now_ms()

    def place(self, subject, scene, values, moves):
        """Writes the positions into the values. Unless it moves, only what starts again leaves its place."""
        if self.read_ms is not None:
            self.now_ms, self.read_ms = self.now_ms + _ms_since(self.read_ms), _now_ms()
        self.frame_ms, self.rest_ms = self.now_ms if moves else self.frame_ms, _NEVER_MS
        if subject != self.subject:
            links = _Reader(scene)
            self.subject, self.movers = subject, list(_Reader(links.pick(links.read(_SCENE).count)).each(_MOVER)) if scene else []
            for mover in self.movers:
                mover.moving, mover.seen = (_Scroll if mover.scrolls else _Frames)(mover.content), None
        for mover in self.movers:
            seen = mover.moving.look(values) if _holds(mover.conditions, values) else None
            mover.seen, mover.start_ms = seen, self.now_ms if seen is None or seen != mover.seen else mover.start_ms
            if seen is not None:
                at, rest_ms = mover.moving.position(max(0, self.frame_ms - mover.start_ms))
                values[mover.position : mover.position + _POSITION.BYTES] = (at & 0xFFFF | mover.moving.extent << 16).to_bytes(4, "little")
                self.rest_ms = min(self.rest_ms, rest_ms)
