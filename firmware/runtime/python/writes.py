from design import _ROW_RANGE, _Design
from records import _REVERSED, _Reader, _Record, _rows


def _row_range(index, record):
    """One way to write an image, with its rows as a column of dots, and its starts as row numbers."""
    if _Design.AVOIDS_BYTE:
        span = record.read(_ROW_RANGE)
        masks, height = (span.rows, span.starts), _Design.HEIGHT
        own, span.starts = [[row for row in range(height) if mask >> (height - 1 - row) & 1] for mask in masks]
        span.rows = _rows(own[0], own[-1] + 1)
    else:
        span = _Record()
        span.rows = _rows(8 * index, 8 * index + 8) if index < _Design.BANDS else _rows(0, _Design.HEIGHT)
        span.script = record.link()
    return span


def _row_ranges():
    record = _Reader(_Design.ROW_RANGES)
    return [_row_range(index, record) for index in range(_Design.RANGE_COUNT)]


def _whole_columns(dirty):
    """The stretches that are cheaper as whole columns. It keeps two best plans: one ends along bands, one in columns."""
    header, bands = _Design.BAND_HEADER + 1, range(_Design.BANDS)
    along, along_taken, last = 0, [], [-header] * len(bands)
    down, down_taken, start, previous = 1 << 20, [], 0, 0
    for x, rows in enumerate(dirty):
        if not rows:
            continue
        changed = [band for band in bands if rows >> 8 * band & 0xFF]
        stay, leave = along + sum(min(header, x - last[band]) for band in changed), down + header * len(changed)
        base, along = along, stay
        # The writes that are open along other bands may yet be of use, so they count for half their headers.
        if leave + sum(max(0, header - x + last[band]) for band in bands if band not in changed) // 2 < stay:
            base, along, along_taken, last = down, leave, down_taken + [(start, previous + 1)], [-header] * len(bands)
        for band in changed:
            last[band] = x
        down += len(bands) * (x - previous)
        if base + _Design.COLUMN_HEADER + len(bands) < down:
            down, down_taken, start = base + _Design.COLUMN_HEADER + len(bands), along_taken, x
        previous = x
    return down_taken + [(start, previous + 1)] if down < along else along_taken


def _carries_top(column):
    """The row below the last may wrap round to the top, so it is given the top dot, unless the link cannot carry that."""
    return column & 1 and _REVERSED[column >> _Design.HEIGHT - 7 | 0x80] != _Design.FORBIDDEN


def _resends_top(column):
    return _Design.WRAPS_TO_TOP and column & 1 and not _carries_top(column)


def _bytes_for(rows):
    """The fewest bytes that hold some rows of a column."""
    return rows and 1 + _bytes_for(rows & -((rows & -rows) << 8))


def _best_write(ranges, dirty, dots, first):
    """Where a link cannot carry one value: the write from the first changed column that saves the most bytes for its own."""
    left, best = first - (first == _Design.FORBIDDEN), (0, 1, None, 0)
    for span in ranges:
        rows, starts, bands, header = span.rows, span.starts, span.bands, span.header
        # Where the last row wraps to the top, it goes first, or the top one would be sent twice.
        if _resends_top(dots[first]) and (dirty[first] & ~rows) >> _Design.HEIGHT - 1:
            continue
        end, count, mended = first, 0, 0
        for x in range(left, len(dirty) if dirty[first] & rows else 0):
            if x > end + header // bands + 1 or any(_REVERSED[dots[x] >> row & 0xFF] == _Design.FORBIDDEN for row in starts):
                break
            if dirty[x] & rows:
                count += 8 * (_bytes_for(dirty[x]) - _bytes_for(dirty[x] & ~rows)) + 1
            if count > mended and x != _Design.FORBIDDEN:
                mended, end = count, x + 1
        cost = header + (end - left) * bands
        if mended * best[1] > best[0] * cost:
            best = mended, cost, span, end
    return best[2], left, best[3]


def _cover(ranges, dirty, dots, in_columns):
    """Image writes that cover the changed dots in few bytes, each as its range of rows, its left and its right."""
    dirty, writes = list(dirty), []

    def take(span, left, right):
        writes.append((span, left, right))
        for x in range(left, right):
            dirty[x] &= ~span.rows
            if span.rows >> _Design.HEIGHT - 1 and _resends_top(dots[x]):
                dirty[x] |= 1

    if _Design.AVOIDS_BYTE:
        first = 0
        while first < len(dirty):
            if dirty[first]:
                take(*_best_write(ranges, dirty, dots, first))
                first = writes[-1][1]
            else:
                first += 1
        return writes
    for left, right in _whole_columns(dirty) if _Design.COLUMNS and in_columns else ():
        take(ranges[_Design.BANDS], left, right)
    for span in ranges[: _Design.BANDS]:
        runs = []
        for x, rows in enumerate(dirty):
            if rows & span.rows and runs and x - runs[-1][1] <= _Design.BAND_HEADER:
                runs[-1][1] = x + 1
            elif rows & span.rows:
                runs.append([x, x + 1])
        writes += [(span, left, right) for left, right in runs]
    return writes
