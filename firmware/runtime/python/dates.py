from design import _CLOCK_FIELD, _UNIT, _Design
from records import _Reader
from tube import _ms_since, _now_ms

# A time is the seconds since midnight, and a date the days since 1970. Years are counted from 1 March 1968, so that a
# leap day ends every fourth. That holds until 2099.
_DAYS_BEFORE_1970 = 671


def _days_of(year, month, day):
    months = 12 * (year - 1968) + month - 3
    days = months // 12 * 1461 // 4 + (153 * (months % 12) + 2) // 5 + day - 1 - _DAYS_BEFORE_1970
    if not 1970 <= year <= 2099 or _date_of(days) != (year, month, day):
        raise ValueError("Give a date that exists, from 1970 to 2099.")
    return days


def _date_of(days):
    years, quarters = divmod(4 * (days + _DAYS_BEFORE_1970) + 3, 1461)
    month, fifths = divmod(5 * (quarters // 4) + 2, 153)
    return 1968 + years + (month >= 10), (month + 2) % 12 + 1, fifths // 5 + 1


def _seconds_of(hour, minute, second=0):
    if not (0 <= hour < 24 and 0 <= minute < 60 and 0 <= second < 60):
        raise ValueError("Give a time from 00:00:00 to 23:59:59.")
    return (hour * 60 + minute) * 60 + second


def _unit(value, unit):
    """A part of a time or of a date."""
    if unit < _UNIT.YEAR:
        hour = value // 3600
        return (hour, hour % 12 or 12, hour % 12, hour // 12, value // 60 % 60, value % 60)[unit]
    year, month, day = _date_of(value)
    return (year, year % 100, month, month - 1, day, (value + 4) % 7)[unit - _UNIT.YEAR]


def _formatted_units(form, value):
    """A duration in seconds or as "3:07", a time as "14:05:30", or a date as "2026-03-14". Python's own objects do too."""
    text = str(value.total_seconds() if hasattr(value, "total_seconds") else value).strip().partition(".")[0]
    parts = text[:10].split("-") if form == "date" else text.split(" ")[-1].lstrip("-").split(":")
    if not {"duration": 1, "time": 2, "date": 3}[form] <= len(parts) <= 3 or not all(part.isdigit() for part in parts):
        raise ValueError("%r is not a %s. Give such as 3:07 for a duration, 14:05:30 or 2026-03-14." % (value, form))
    parts = [int(part) for part in parts]
    if form == "date":
        return _days_of(*parts)
    if form == "time":
        return _seconds_of(*parts)
    seconds = sum(part * 60**place for place, part in enumerate(reversed(parts)))
    return -seconds if text.startswith("-") else seconds


def _formatted_value(form, units):
    if form == "date":
        return "%04d-%02d-%02d" % _date_of(units)
    return "%02d:%02d:%02d" % (units // 3600, units // 60 % 60, units % 60) if form == "time" else units


class _Clock:
    """The design's clock, which stands until its time is set."""

    def __init__(self, run):
        self.run, self.ms, self.putting = run, None, False
        self.fields = list(_Reader(_Design.CLOCK_FIELDS).each(_CLOCK_FIELD))
        # The board's own time at some moment, and how far this has run since then.
        self.checked_ms, self.counted_ms = None, 0

    def put(self, dates, value):
        """Gives its time fields a value, or its date fields. With None, each date goes on by a day."""
        self.putting = True
        for each in self.fields:
            if each.is_date == dates:
                self.run.set_number(each.field, self.run.number(each.field) + 1 if value is None else value - value % each.step)
        self.putting = False

    def set(self, is_date, value):
        self.put(is_date, value)
        if not is_date:
            self.ms, self.checked_ms, self.counted_ms = 1000 * value, _now_ms(), 0

    def set_both(self, year, month, day, hour, minute, second):
        days, seconds = _days_of(year, month, day), _seconds_of(hour, minute, second)
        self.set(True, days)
        self.set(False, seconds)

    def catch_up(self, coming_ms):
        """Makes up the time that ticks miss: that which went by before other calls, and during them."""
        if self.ms is None:
            return
        self.advance(max(0, _ms_since(self.checked_ms) - self.counted_ms - coming_ms))
        # Once an hour it counts afresh, since a board's time wraps.
        if self.counted_ms > 3600000:
            self.checked_ms, self.counted_ms = _now_ms(), -coming_ms

    def follows(self, link, value):
        """Setting one of its fields sets it, and so all of them."""
        own = [each for each in self.fields if each.field == link and not self.putting]
        for each in own:
            self.set(each.is_date, value)
        return bool(own)

    def advance(self, elapsed_ms):
        if self.ms is None:
            return
        second, self.counted_ms = self.ms // 1000, self.counted_ms + elapsed_ms
        days, self.ms = divmod(self.ms + elapsed_ms, 86400000)
        for _ in range(days):
            self.put(True, None)
        if self.ms // 1000 != second:
            self.put(False, self.ms // 1000)

    def quiet_ms(self):
        return 0 if self.ms is None else 1000 - self.ms % 1000
