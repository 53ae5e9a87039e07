from design import _Design
from records import _Reader
from texts import _symbol_of

_FRAME_MS, _UNSET = 40, 0xFF
_GO_TO, _BACK, _SET, _SET_TEXT, _STEP, _FLIP, _PLAY, _BRIGHTNESS, _LANGUAGE, _EVENT = range(1, 11)


class _Step:
    def __init__(self, link):
        record = _Reader(link)
        self.length_ms, self.transition_ms, self.frame_ms = record.long(), record.long(), record.word()
        self.entering, self.percent, self.fade_to, self.is_screen = record.take(4)
        self.screen, self.covers, self.next = record.link(), record.link(), record.link()
        self.at_ms = 0


class _Run:
    """The design at work: its screen, fields, sequence, rules and clocks."""

    def __init__(self):
        self.values = bytearray(_Reader(_Design.SAMPLES).take(_Design.VALUE_BYTES))
        self.screen, self.language = _Design.FIRST_SCREEN, _Design.START_LANGUAGE
        self.percent = self.step = None
        self.started = self.playing = self.off = False
        self.trail, self.events, self.uncovered = [], [], set()
        self.screen_ms = self.idle_ms = 0

    def wake(self):
        self.started, self.playing, self.step = True, False, None
        self.screen_ms = self.idle_ms = 0

    def go_to(self, screen, remember=True):
        if screen != self.screen:
            self.trail = (self.trail + [self.screen] * remember)[-_Design.BACK_DEPTH :]
            self.screen, self.screen_ms = screen, 0

    def start(self, sequence, plays, stays):
        record = _Reader(sequence)
        self.first, self.recording, self.loops = record.link(), (record.link(), record.link()), record.byte()
        self.plays, self.stays, self.looped, self.uncovered = plays, stays, False, set()
        self.playing, self.step = True, _Step(self.first)

    def field(self, link):
        """Its record, after noting that it is being set."""
        record = _Reader(link)
        number = record.word()
        if not self.playing:
            self.uncovered.add(number)
        return record

    def number(self, field):
        """Its value, and the ends of its range."""
        record = _Reader(field + 2)
        return record.value(self.values), record.signed(), record.signed()

    def set_number(self, field, value):
        values, (old, least, most), record = self.values, self.number(field), self.field(field)
        slot, value = record.word(), min(max(value, least), most)
        for index in range(1 if slot & 1 else 4):
            values[(slot >> 1) + index] = value >> 8 * index & 0xFF
        record.take(8)
        for _ in range(record.word()):
            at, length, level = record.word(), record.byte(), record.level(old) + 1
            past = (values[at + 1 : at + 1 + length] + bytes([level]))[1:] if values[at] else bytes(length)
            values[at : at + 1 + length] = bytes([1]) + past

    def set_text(self, field, text):
        record = self.field(field)
        at, most, size = record.word(), record.byte(), _Design.HELD_BYTES
        held = b"".join(_symbol_of(character).to_bytes(size, "little") for character in text[:most])
        self.values[at : at + 1 + most * size] = bytes([len(held) // size]) + held + bytes(most * size - len(held))

    def step_field(self, field, by, wrap):
        value, least, most = self.number(field)
        wraps = wrap and by and value == (most if by > 0 else least)
        self.set_number(field, (least if by > 0 else most) if wraps else value + by)

    def rules(self):
        """The screen's own, and then those for any screen."""
        for link in (_Reader(self.screen + 1).link(), _Design.GLOBAL_RULES) if _Design.RULES else ():
            rules = _Reader(link)
            for _ in range(rules.word()):
                yield rules.byte(), rules.long(), rules.follow()

    def trigger(self, trigger, turn):
        for turns, own, rule in self.rules():
            if own == trigger and (turns & turn if turn else not turns) and rule.holds(self.values):
                return self.fire(rule, -1 if turn == 2 and turns != 2 else 1)

    def fire(self, rule, direction):
        action = rule.byte()
        while action:
            link, number = rule.link(), rule.signed()
            if action in (_GO_TO, _BACK):
                self.playing, self.step = False, None
                self.go_to(link or (self.trail.pop() if self.trail else self.screen), action == _GO_TO)
            elif action == _SET:
                self.set_number(link, number)
            elif action == _SET_TEXT:
                at = self.field(link).word()
                self.values[at : at + number] = rule.take(number)
            elif action == _STEP:
                self.step_field(link, number * direction, rule.byte())
            elif action == _FLIP:
                self.step_field(link, 1, True)
            elif action == _PLAY:
                self.start(link, number, False)
            elif action == _BRIGHTNESS:
                self.percent = number
            elif action == _LANGUAGE:
                self.language = (self.language + 1) % _Design.LANGUAGE_COUNT if number < 0 else number
            elif action == _EVENT:
                self.events.append(number)
            action = rule.byte()

    def input(self, number, steps):
        asleep = self.sleeps()
        for _ in range(abs(steps)):
            self.wake()
            if not asleep:
                self.trigger(number, 2 if steps < 0 else 1)

    def sleeps(self):
        return _Design.BLANKS and self.idle_ms >= _Design.BLANK_MS

    def timeout_ms(self):
        """The shortest that is still to come."""
        return min([own for turns, own, _ in self.rules() if not turns and own > self.screen_ms] or [0])

    def quiet_ms(self):
        """How long until the design may change with no input."""
        spans = [1 << 29, self.timeout_ms() - self.screen_ms, _Design.DIM_MS - self.idle_ms, _Design.BLANK_MS - self.idle_ms]
        if _Design.SHIFTS:
            spans.append(_Design.SHIFT_MS - self.idle_ms % _Design.SHIFT_MS)
        step = self.playing and self.step
        if step:
            if step.at_ms == step.length_ms:
                return 0
            spans += [step.transition_ms - step.at_ms, step.length_ms - step.at_ms]
            if step.at_ms < step.transition_ms or step.fade_to != _UNSET:
                spans.append(_FRAME_MS - step.at_ms % _FRAME_MS)
        return min(span for span in spans if span > 0)

    def leave_step(self):
        step = self.step
        if step.next:
            self.step = _Step(step.next)
        elif self.plays != 1 and self.loops:
            self.plays, self.looped, self.step = max(0, self.plays - 1), True, _Step(self.first)
        else:
            self.playing, self.step = False, step if self.stays else None
            if self.stays and step.is_screen:
                self.go_to(step.screen)

    def advance(self, elapsed_ms):
        while self.started:
            span_ms, timeout_ms = min(elapsed_ms, self.quiet_ms()), self.timeout_ms()
            elapsed_ms -= span_ms
            self.screen_ms += span_ms
            self.idle_ms += span_ms
            if self.playing:
                self.step.at_ms += span_ms
            while self.playing and self.step.at_ms == self.step.length_ms:
                self.leave_step()
            if timeout_ms and self.screen_ms == timeout_ms:
                self.trigger(timeout_ms, 0)
            if not elapsed_ms:
                return

    def scene(self):
        screen = self.step.screen if self.step else self.screen
        return 0 if self.off or self.sleeps() else _Reader(screen + 1).pick(1 + self.language)

    def shown_values(self):
        """A step's own values cover the live ones, except those set since the sequence ended."""
        values = bytearray(self.values)
        covers = self.step and _Reader(self.step.covers)
        for _ in range(covers.word() if covers else 0):
            field, at, held = covers.word(), covers.word(), covers.take(covers.word())
            if field not in self.uncovered:
                values[at : at + len(held)] = held
        return values

    def brightness(self):
        """In 256ths of a percent."""
        step = self.step
        wanted = 256 * (_Reader(step.screen if step else self.screen).byte() if self.percent is None else self.percent)
        if step and (self.playing or self.percent is None):
            wanted = wanted if step.percent == _UNSET else 256 * step.percent
            if step.fade_to != _UNSET and step.at_ms >= step.transition_ms:
                held_ms, whole_ms = step.at_ms - step.transition_ms, step.length_ms - step.transition_ms
                wanted += (256 * step.fade_to - wanted) * held_ms // whole_ms if whole_ms else 256 * step.fade_to - wanted
        return min(wanted, 256 * _Design.DIM_PERCENT) if self.idle_ms >= _Design.DIM_MS else wanted
