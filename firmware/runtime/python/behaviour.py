from dates import _Clock
from chains import _Chains
from design import _COVER, _FIELD, _POPUP, _SCREEN, _SEQUENCE, _STEP, _STRING, _TIMEOUT, _TRACK, _TURN, _UNSET, _Design
from items import _Items
from records import _Reader, _level, _value
from rules import _Rules
from texts import _symbol_of, _with_marks_joined

_FRAME_MS = 40


def _step(link):
    step = _Reader(link).read(_STEP)
    step.at_ms = 0
    return step


class _Run:
    """The design at work: its screen, fields, sequence, rules and clocks."""

    def __init__(self):
        self.values = bytearray(_Reader(_Design.SAMPLES).take(_Design.VALUE_BYTES))
        self.screen, self.language = _Design.FIRST_SCREEN, _Design.START_LANGUAGE
        self.percent = self.step = None
        self.started = self.playing = self.off = False
        self.history, self.events, self.uncovered = [], [], set()
        self.screen_ms = self.idle_ms = 0
        self.rules, self.chains = _Rules(self), _Chains(self)
        self.clock = _Design.RUNS_CLOCK and _Clock(self)
        self.items = (_Design.LISTS or _Design.SERIES or _Design.PICTURE_FIELDS) and _Items(self)

    def wake(self):
        self.started, self.playing, self.step = True, False, None
        self.screen_ms = self.idle_ms = 0

    def go_to(self, screen, remember=True):
        if screen != self.screen:
            self.history = (self.history + [self.screen] * remember)[-_Design.BACK_DEPTH :]
            self.screen, self.screen_ms = screen, 0

    def start(self, sequence, plays, stays):
        self.sequence = _Reader(sequence).read(_SEQUENCE)
        self.recording = self.sequence.first_play, self.sequence.later_play
        self.plays, self.stays, self.looped, self.uncovered = plays, stays, False, set()
        self.playing, self.step = True, _step(self.sequence.first_step)

    def note_setting(self, field):
        if not self.playing:
            self.uncovered.add(field.number)

    def number(self, link):
        return _value(self.values, _Reader(link).read(_FIELD).slot)

    def most(self, link, field):
        return self.items.most(link, field) if self.items else field.most

    def set_number(self, link, value):
        values, old, record = self.values, self.number(link), _Reader(link)
        field = record.read(_FIELD)
        self.note_setting(field)
        value = min(max(value, field.least), self.most(link, field))
        if self.clock and self.clock.follows(link, value):
            return
        for index in range(1 if field.slot & 1 else 4):
            values[(field.slot >> 1) + index] = value >> 8 * index & 0xFF
        for track in record.each(_TRACK):
            at, end = track.offset, track.offset + 1 + track.length
            past = (values[at + 1 : end] + bytes([_level(old, track.scale) + 1]))[1:] if values[at] else bytes(track.length)
            values[at:end] = bytes([1]) + past

    def set_text(self, link, text):
        field, size = _Reader(link).read(_STRING), _Design.HELD_BYTES
        characters = _with_marks_joined(text)[: field.most]
        held = b"".join(_symbol_of(character).to_bytes(size, "little") for character in characters)
        self.store_text(field, bytes([len(held) // size]) + held + bytes(field.most * size - len(held)))

    def store_text(self, field, held):
        self.note_setting(field)
        self.values[field.offset : field.offset + len(held)] = held

    def step_field(self, link, by, wrap):
        field, value = _Reader(link).read(_FIELD), self.number(link)
        field.most = self.most(link, field)
        value = min(max(value, field.least), field.most)
        wraps = wrap and by and value == (field.most if by > 0 else field.least)
        self.set_number(link, (field.least if by > 0 else field.most) if wraps else value + by)

    def set_language(self, number):
        self.language = number
        if _Design.LANGUAGE_TESTS:
            self.values[_Design.LANGUAGE_AT] = number

    def begin(self):
        """Starts a design that has not started, and fires the rules that are due."""
        self.started = True
        self.chains.settle()

    def show(self, link):
        screen = _Reader(link).read(_SCREEN)
        self.wake()
        if screen.number & _POPUP.MARK:
            self.rules.fire(screen.timeouts)
        else:
            self.go_to(link)
        self.chains.settle()

    def input(self, link, steps):
        if steps:
            self.begin()
        asleep = self.sleeps()
        for _ in range(abs(steps)):
            self.wake()
            if not asleep:
                self.rules.turn(link, _TURN.LEFT if steps < 0 else _TURN.RIGHT)
                self.chains.settle()

    def timeouts(self):
        return list(_Reader(_Reader(self.screen).read(_SCREEN).timeouts).each(_TIMEOUT)) if _Design.TIMEOUTS else ()

    def sleeps(self):
        return _Design.BLANKS and self.idle_ms >= _Design.BLANK_MS

    def wants_off(self):
        return _Design.POWERS and (_Design.OFF_BY_POWER and self.off or _Design.OFF_BY_IDLING and self.sleeps())

    def timeout_ms(self):
        """The shortest that is still to come."""
        return min([rule.after_ms for rule in self.timeouts() if rule.after_ms > self.screen_ms] or [0])

    def quiet_ms(self, with_clock=True):
        """How long until the design may change with no input."""
        spans = [1 << 29, self.timeout_ms() - self.screen_ms, _Design.DIM_MS - self.idle_ms, _Design.BLANK_MS - self.idle_ms]
        if self.clock and with_clock:
            spans.append(self.clock.quiet_ms())
        spans += self.chains.left_ms.values()
        if _Design.SHIFTS:
            spans.append(_Design.SHIFT_MS - self.idle_ms % _Design.SHIFT_MS)
        step = self.playing and self.step
        if step:
            if step.at_ms == step.length_ms:
                return 0
            spans += [step.transition_ms - step.at_ms, step.length_ms - step.at_ms]
            if step.at_ms < step.transition_ms or step.fade_to != _UNSET.PERCENT:
                spans.append(_FRAME_MS - step.at_ms % _FRAME_MS)
        return min(span for span in spans if span > 0)

    def leave_step(self):
        step = self.step
        if step.next:
            self.step = _step(step.next)
        elif self.plays != 1 and self.sequence.loops:
            self.plays, self.looped, self.step = max(0, self.plays - 1), True, _step(self.sequence.first_step)
        else:
            self.playing, self.step = False, step if self.stays else None
            if self.stays and step.is_screen:
                self.go_to(step.screen)

    def advance(self, elapsed_ms):
        if self.items:
            self.items.drop_peaks(elapsed_ms)
        if self.clock and not self.started:
            self.clock.advance(elapsed_ms)
        while self.started:
            span_ms, timeout_ms = min(elapsed_ms, self.quiet_ms()), self.timeout_ms()
            elapsed_ms -= span_ms
            if self.clock:
                self.clock.advance(span_ms)
            self.screen_ms += span_ms
            self.idle_ms += span_ms
            self.chains.count_timers(span_ms)
            if self.playing:
                self.step.at_ms += span_ms
            while self.playing and self.step.at_ms == self.step.length_ms:
                self.leave_step()
            self.chains.settle()
            if timeout_ms and self.screen_ms == timeout_ms:
                self.rules.time_out([rule for rule in self.timeouts() if rule.after_ms == timeout_ms])
                self.chains.settle()
            self.chains.ring_timers()
            if not elapsed_ms:
                return

    def scene(self):
        screen = _Reader(self.step.screen if self.step else self.screen)
        screen.read(_SCREEN)
        return 0 if self.off or self.sleeps() else screen.pick(self.language)

    def shown_values(self):
        """A step's own values cover the live ones, except those set since the sequence ended."""
        if self.items:
            self.items.fill_windows()
        values = bytearray(self.values)
        covers = self.step and _Reader(self.step.covers)
        for cover in covers.each(_COVER) if covers else ():
            at, held = cover.span.offset, covers.take(cover.span.length)
            if cover.field not in self.uncovered:
                values[at : at + len(held)] = held
        return values

    def brightness(self):
        """In 256ths of a percent."""
        step = self.step
        wanted = 256 * (_Reader(step.screen if step else self.screen).read(_SCREEN).percent if self.percent is None else self.percent)
        if step and (self.playing or self.percent is None):
            wanted = wanted if step.percent == _UNSET.PERCENT else 256 * step.percent
            if step.fade_to != _UNSET.PERCENT and step.at_ms >= step.transition_ms:
                held_ms, whole_ms = step.at_ms - step.transition_ms, step.length_ms - step.transition_ms
                wanted += (256 * step.fade_to - wanted) * held_ms // whole_ms if whole_ms else 256 * step.fade_to - wanted
        return min(wanted, 256 * _Design.DIM_PERCENT) if self.idle_ms >= _Design.DIM_MS else wanted
