from design import _Design
from records import _REVERSED, _Reader, _rows


def _lanes():
    """Of each way to write an image: its rows, those on which its whole bytes start, its bands, its header and its script."""
    record = _Reader(_Design.LANES)
    if not _Design.AVOIDS_BYTE:
        rows = [_rows(8 * band, 8 * band + 8) for band in range(_Design.BANDS)] + [_rows(0, _Design.HEIGHT)]
        return [(rows[index], None, None, None, record.link()) for index in range(_Design.LANE_COUNT)]
    lanes = []
    for _ in range(_Design.LANE_COUNT):
        masks = [record.long(), record.long()]
        own, starts = [[row for row in range(_Design.HEIGHT) if mask >> (_Design.HEIGHT - 1 - row) & 1] for mask in masks]
        lanes.append((_rows(own[0], own[-1] + 1), starts, record.byte(), record.byte(), record.link()))
    return lanes


def _whole_columns(dirty):
    """The stretches that are cheaper as whole columns: of two covers, one ends along bands and one in columns."""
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


def _best_strip(lanes, dirty, dots, first):
    """Where a link cannot carry one value: the write from the first changed column that saves the most bytes for its own."""
    left, best = first - (first == _Design.FORBIDDEN), (0, 1, None, 0)
    for lane in lanes:
        rows, starts, bands, header, _ = lane
        # Where the last row spills, it goes first, or the top one would be sent twice.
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
            best = mended, cost, lane, end
    return best[2], left, best[3]


def _cover(lanes, dirty, dots, in_columns):
    """Image writes that cover the changed dots in few bytes, each as its lane, its left and its right."""
    dirty, writes = list(dirty), []

    def take(lane, left, right):
        writes.append((lane, left, right))
        for x in range(left, right):
            dirty[x] &= ~lane[0]
            if lane[0] >> _Design.HEIGHT - 1 and _resends_top(dots[x]):
                dirty[x] |= 1

    if _Design.AVOIDS_BYTE:
        first = 0
        while first < len(dirty):
            if dirty[first]:
                take(*_best_strip(lanes, dirty, dots, first))
                first = writes[-1][1]
            else:
                first += 1
        return writes
    for left, right in _whole_columns(dirty) if _Design.COLUMNS and in_columns else ():
        take(lanes[-1], left, right)
    for lane in lanes[: _Design.BANDS]:
        runs = []
        for x, rows in enumerate(dirty):
            if rows & lane[0] and runs and x - runs[-1][1] <= _Design.BAND_HEADER:
                runs[-1][1] = x + 1
            elif rows & lane[0]:
                runs.append([x, x + 1])
        writes += [(lane, left, right) for left, right in runs]
    return writes
