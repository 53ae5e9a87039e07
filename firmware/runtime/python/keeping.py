from design import _KEPT, _KEPT_FIELD, _LETTERS, _STRING, _UNSET, _Design
from records import _Reader, _signed


def _summed(data):
    """CRC-32, from the design's own key."""
    total = _Design.SUM_START
    for byte in data:
        total ^= byte
        for _ in range(8):
            total = total >> 1 ^ (0xEDB88320 if total & 1 else 0)
    return total


def _long_bytes(value):
    return bytes([value >> shift & 0xFF for shift in (0, 8, 16, 24)])


def _keys(link):
    record = _Reader(link)
    return [record.long() for _ in range(record.word())]


def _kept_fields():
    return list(_Reader(_Design.KEPT_FIELDS).each(_KEPT_FIELD)) if _Design.KEEPS else []


def _held_text(values, link):
    """A character that the design lacks is U+FFFD."""
    at, size = _Reader(link).read(_STRING).offset, _Design.HELD_BYTES
    runs, characters = list(_Reader(_Design.ALPHABET).each(_LETTERS)), []
    for start in range(at + 1, at + 1 + values[at] * size, size):
        symbol = int.from_bytes(bytes(values[start : start + size]), "little")
        codes = [run.code + symbol - run.symbol for run in runs if 0 <= symbol - run.symbol <= run.more]
        characters.append(chr(codes[0] if codes else 0xFFFD))
    return "".join(characters)


def _saved(run):
    body = _long_bytes(_keys(_Design.LANGUAGE_KEYS)[run.language]) + bytes([_UNSET.PERCENT if run.percent is None else run.percent])
    for kept in _kept_fields():
        body += _long_bytes(kept.key)
        if kept.key & _KEPT.IS_TEXT:
            body += _held_text(run.values, kept.field).encode("utf-8") + b"\0"
        else:
            value = run.number(kept.field)
            body += _long_bytes(_keys(kept.options)[value] if kept.options else value)
    body = _long_bytes(_KEPT.LANGUAGE + len(body) + 4)[: _KEPT.LANGUAGE] + body
    return body + _long_bytes(_summed(body))


def _restore_field(run, kept, value):
    if kept.key & _KEPT.IS_TEXT:
        return run.set_text(kept.field, value[:-1].decode("utf-8"))
    number = int.from_bytes(value, "little")
    if not kept.options:
        run.set_number(kept.field, _signed(number, 32))
    elif number in _keys(kept.options):
        run.set_number(kept.field, _keys(kept.options).index(number))


def _restore(run, data):
    """False, changing nothing, if the bytes are damaged or another design's."""
    end = int.from_bytes(data[: _KEPT.LANGUAGE], "little") - 4
    if end < _KEPT.ENTRIES or data[end : end + 4] != _long_bytes(_summed(data[:end])):
        return False
    fields, at = {kept.key: kept for kept in _kept_fields()}, _KEPT.ENTRIES
    while at < end:
        key, start = int.from_bytes(data[at : at + 4], "little"), at + 4
        at = data.find(b"\0", start) + 1 if key & _KEPT.IS_TEXT else start + 4
        if not start < at <= end:
            break
        if key in fields:
            _restore_field(run, fields[key], data[start:at])
    run.percent = None if data[_KEPT.PERCENT] > 100 else data[_KEPT.PERCENT]
    key, keys = int.from_bytes(data[_KEPT.LANGUAGE : _KEPT.PERCENT], "little"), _keys(_Design.LANGUAGE_KEYS)
    alike = [index for shift in (0, 16) for index, each in enumerate(keys) if not (each ^ key) >> shift]
    run.set_language(alike[0] if alike else run.language)
    return True
