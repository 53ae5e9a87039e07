from design import _BARS, _DOTS, _LIST, _SERIES, _STRING, _WINDOW, _Design
from records import _Reader, _level


class _Items:
    """The fields that hold many things: lists, series and pictures."""

    def __init__(self, run):
        self.run = run
        self.lists = list(_Reader(_Design.ALL_LISTS).each(_LIST)) if _Design.LISTS else []
        self.windows = list(_Reader(_Design.WINDOWS).each(_WINDOW)) if _Design.LISTS else []
        self.bars = list(_Reader(_Design.ALL_BARS).each(_BARS)) if _Design.SERIES else []
        for each in self.lists:
            each.rows = None
        for window in self.windows:
            window.first = None
        for bars in self.bars:
            bars.waits_ms = [0] * bars.count

    def most(self, link, field):
        """A cursor goes no further than its list's last row."""
        ends = [self.run.number(each.length) - 1 for each in self.lists if each.cursor == link]
        return max(field.least, min([field.most] + ends))

    def checked(self, form, link, value):
        """A value as `store` takes it. A list may be anything that has a length and can be indexed."""
        if form == "picture":
            return self.packed(_Reader(link).read(_DOTS), value)
        if isinstance(value, str):
            raise ValueError("Give a %s, not a text." % form)
        return [int(number + 32768.5) - 32768 for number in value] if form == "series" else (value, len(value))

    @staticmethod
    def packed(dots, rows):
        stride = (dots.width + 7) // 8
        if isinstance(rows, (bytes, bytearray, memoryview)):
            if len(rows) != stride * dots.height:
                raise ValueError("Give %d rows of %d bytes." % (dots.height, stride))
            return bytes(rows)
        if isinstance(rows, str) or len(rows) > dots.height or any(len(row) > dots.width or row.strip("#.") for row in rows):
            raise ValueError('Give up to %d rows of up to %d dots, each "#" or ".".' % (dots.height, dots.width))
        held = bytearray(stride * dots.height)
        for y, row in enumerate(rows):
            for x, dot in enumerate(row):
                held[y * stride + x // 8] |= (dot == "#") << 7 - x % 8
        return held

    def store(self, form, link, value):
        if form == "picture":
            at = _Reader(link).read(_DOTS).offset
            self.run.values[at : at + len(value)] = value
        else:
            (self.set_list if form == "list" else self.set_series)(link, value)

    def set_list(self, link, given):
        run, index = self.run, [each.length for each in self.lists].index(link)
        own = self.lists[index]
        own.rows, length = given
        run.set_number(link, length)
        if own.cursor and not 0 <= run.number(own.cursor) < run.number(link):
            run.set_number(own.cursor, run.number(own.cursor))
        for window in self.windows:
            window.first = None if window.list == index else window.first

    def fill_windows(self):
        """Scrolls each just far enough for its list's cursor, and copies the rows that are then in view."""
        run = self.run
        for window in self.windows:
            own = self.lists[window.list]
            length = run.number(own.length)
            row = min(max(0, run.number(own.cursor)), length - 1) if own.cursor else -1
            first = max(0, row - window.room + 1)
            run.values[window.offset : window.offset + 2] = bytes([row - first if row >= 0 else window.room, not length])
            for place in range(window.room if first != window.first else 0):
                string, exists = _Reader(window.rows).pick(place), first + place < length
                run.set_text(string, str(own.rows[first + place]) if exists and own.rows is not None else "")
                if exists and own.rows is None:
                    sample = _Reader(_Reader(own.samples).pick(first + place))
                    run.store_text(_Reader(string).read(_STRING), sample.take(1 + sample.bank[sample.at] * _Design.HELD_BYTES))
            window.first = first

    def set_series(self, link, numbers):
        """A bar pushes its peak up, and starts its hold on leaving it. The samples leave no peaks behind."""
        values, number = self.run.values, _Reader(link).read(_SERIES).number
        for bars in [bars for bars in self.bars if bars.series == number]:
            was_set, values[bars.offset] = values[bars.offset], 1
            for band in range(bars.count):
                at, level = bars.offset + 1 + band, _level(numbers[band], bars.scale) if band < len(numbers) else 0
                top = max(level, values[at] * was_set)
                if bars.fall_ms and (not was_set or top >= values[at + bars.count]):
                    values[at + bars.count], bars.waits_ms[band] = top, bars.hold_ms
                values[at] = level

    def drop_peaks(self, elapsed_ms):
        values = self.run.values
        for bars in self.bars:
            for band in range(bars.count if bars.fall_ms else 0):
                at, wait_ms = bars.offset + 1 + band, bars.waits_ms[band] - elapsed_ms
                drops = max(0, -wait_ms // bars.fall_ms + 1)
                values[at + bars.count] = max(values[at], values[at + bars.count] - drops)
                bars.waits_ms[band] = wait_ms + drops * bars.fall_ms
