from dates import _date_of, _days_of, _unit
from design import _STRING, _UNIT, _Design
from records import _Reader, _value


def _with_unit_stepped(value, step, by):
    """Steps one unit of a time or a date round. The others stay, except a day that the month lacks."""
    unit, was = step.unit, _unit(value, step.unit)
    if unit < _UNIT.YEAR:
        seconds, count = {_UNIT.HOUR: (3600, 24), _UNIT.MINUTE: (60, 60), _UNIT.SECOND: (1, 60)}[unit]
        return value - value % 60 * step.drops_seconds + ((was + by) % count - was) * seconds
    year, month, day = _date_of(value)
    year = (year - 1970 + by * (unit == _UNIT.YEAR)) % 130 + 1970
    month = (month - 1 + by * (unit == _UNIT.MONTH)) % 12 + 1
    last = 28 + (year % 4 == 0) if month == 2 else 30 + (month + month // 8) % 2
    return _days_of(year, month, (day - 1 + by) % last + 1 if unit == _UNIT.DAY else min(day, last))


def _type(values, link, typing, count):
    """Adds the picked one of so many characters to a text that has room."""
    field, size, pick = _Reader(link).read(_STRING), _Design.HELD_BYTES, _value(values, typing.pick)
    if pick < count and values[field.offset] < field.most:
        end = field.offset + 1 + values[field.offset] * size
        values[end : end + size] = _Reader(typing.characters).take(count * size)[pick * size :][:size]
        values[field.offset] += 1


def _erase(values, link):
    at, size = _Reader(link).read(_STRING).offset, _Design.HELD_BYTES
    if values[at]:
        values[at] -= 1
        end = at + 1 + values[at] * size
        values[end : end + size] = bytes(size)
