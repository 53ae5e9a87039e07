import time

from dates import _formatted_units, _formatted_value
from design import _PROGRAM, _SCREEN, _Design
from keeping import _held_text, _restore, _saved
from records import _Reader, _rescaled
from refresh import _Refresher
from tube import _ms_since


_ITEMS, _FORMATS = ("list", "series", "picture"), ("duration", "time", "date")


def _named(what, names, name):
    """The place of a name, which may be in any letter case."""
    for same in (lambda known: known == name, lambda known: known.lower() == str(name).lower()):
        for index, known in enumerate(names):
            if same(known):
                return index
    raise ValueError("There is no %s named %r. Choose one of: %s." % (what, name, ", ".join(names)))


def _units(value, decimals):
    """A number as it is shown, in units of its last digit. Halves round away from zero."""
    if isinstance(value, int):
        return value * 10**decimals
    digits, _, exponent = str(value).strip().lower().partition("e")
    whole, _, fraction = digits.partition(".")
    return _rescaled(int(whole + fraction), decimals + int(exponent or 0) - len(fraction))


class _Display(_Refresher):
    """What every design has. Each method returns once the glass shows what was asked for."""

    # Set this if the show and play methods must first clear whatever else is on the glass.
    show_clears = bool(_Design.CLEARS_BY_DEFAULT)

    def set(self, values):
        """Sets several fields by their names, and draws them together."""
        names = [field[0] for field in _Design.FIELDS]
        self._set([(_named("field", names, name), values[name]) for name in values])

    def language(self, code):
        """Shows the design in a language, given by its code."""
        self._run.set_language(_named("language", _Design.LANGUAGES, code))
        self._flush()

    def brightness(self, percent):
        """From 0 to 100, in place of every screen's own; None gives that back."""
        self._run.percent = None if percent is None else min(max(round(percent), 0), 100)
        self._flush()

    def power(self, on):
        """Off, the glass is blank and the design runs on."""
        self._run.off = not on
        self._flush()

    def repaint(self):
        """Sets the module up again and draws everything: for after it has restarted."""
        self._painter.dots, self._run.started = None, True
        self._flush()

    def run_macro(self):
        """Plays the macro that is stored in the module, and then shows the design again, if that had been shown."""
        if not _Design.MACRO:
            raise ValueError("This design has no macro that plays on request.")
        self._macro_due = True
        if self._run.started:
            self._run.wake()
        self._flush()

    def clock(self, weekday, hour, minute):
        """Sets the module's own clock, in a design that shows it. Sunday is 0."""
        if not (_Design.CLOCK and 0 <= weekday < 7 and 0 <= hour < 24 and 0 <= minute < 60):
            raise ValueError("Give a weekday from 0 to 6, an hour and a minute, to a design that has a clock.")
        self._time = weekday, hour, minute
        self._flush()

    def date_time(self, *when):
        """Sets the design's clock to a year, month, day, hour, minute and second; with none, to the local time. Ticks run it."""
        if not _Design.RUNS_CLOCK:
            raise ValueError("No field of this design follows the clock.")
        self._run.clock.set_both(*(when or time.localtime()[:6]))
        self._flush()

    def event(self):
        """Takes the name of the oldest event that a rule has raised, or None."""
        return _Design.EVENT_NAMES[self._run.events.pop(0)] if _Design.DRAWS and self._run.events else None

    def changed_field(self):
        """Takes the name of a field that a rule has changed since it was last taken, or None."""
        return self._take_report(self._run.rules.changed)

    def confirmed_field(self):
        """The same for a field that a rule has confirmed."""
        return self._take_report(self._run.rules.confirmed)

    def show(self, screen):
        """Shows a screen by its name or its number. A pop-up comes up over the current screen."""
        names = self._whole().SCREEN_NAMES
        number = screen if isinstance(screen, int) and 0 <= screen < len(names) else _named("screen", names, screen)
        self._show(_Reader(_Design.SCREENS).pick(number), 0)

    def current_screen(self):
        """Its name."""
        return self._whole().SCREEN_NAMES[_Reader(self._run.screen).read(_SCREEN).number]

    def current_language(self):
        """Its code."""
        return _Design.LANGUAGES[self._run.language]

    def current_brightness(self):
        """In percent, whatever idling or a sequence does to it: what has been set, or else the current screen's own."""
        run = self._run
        return _Reader(run.screen).read(_SCREEN).percent if run.percent is None else run.percent

    def save(self):
        """The kept fields, the language and the brightness, as bytes."""
        self._whole()
        return _saved(self._run)

    def restore(self, data):
        """False, changing nothing, if the bytes are damaged or another design's."""
        self._whole()
        good = _restore(self._run, bytes(data))
        if good:
            self._flush()
        return good

    def unsaved(self, data):
        """Whether a save would now give other bytes than these."""
        saved = self.save()
        return bytes(data[: len(saved)]) != saved

    def tick(self, elapsed_ms=None):
        """Lets time pass for motion, timeouts, idle rules and the sequences that rules play: by default, that since the last call."""
        by_real_clock, self._moves = elapsed_ms is None, True
        if by_real_clock:
            elapsed_ms = 0 if self._left_ms is None else _ms_since(self._left_ms)
            if self._run.clock:
                self._run.clock.catch_up(elapsed_ms)
        if self._motion:
            self._motion.tick(int(elapsed_ms), by_real_clock)
        if _Design.STARTS:
            self._run.begin()
        self._run.advance(int(elapsed_ms))
        self._flush()

    def _whole(self):
        if not _Design.WHOLE:
            raise ValueError("This needs an export of the whole design.")
        return _Design

    def _take_report(self, numbers):
        for number in range(_Design.REPORTED_FIELDS if _Design.REPORTS else 0):
            if number in numbers:
                numbers.remove(number)
                return _Design.FIELDS[number][0]

    def _set(self, settings):
        held = []
        for index, value in settings:
            name, link, form = _Design.FIELDS[index]
            if isinstance(form, tuple):
                value = _named("option of " + name, form, value)
            elif form in _ITEMS:
                value = link and self._run.items.checked(form, link, value)
            elif form not in (str, bool):
                value = _formatted_units(form, value) if form in _FORMATS else _units(value, form)
            held.append((link, form, str(value) if form is str else int(bool(value)) if form is bool else value))
        for link, form, value in held:
            if link and form in _ITEMS:
                self._run.items.store(form, link, value)
            elif link:
                (self._run.set_text if isinstance(value, str) else self._run.set_number)(link, value)
        self._flush()

    def _get(self, index):
        _, link, form = _Design.FIELDS[index]
        if form is str:
            return _held_text(self._run.values, link)
        value = self._run.number(link)
        if form in _FORMATS:
            return _formatted_value(form, value)
        return form[value] if isinstance(form, tuple) else bool(value) if form is bool else value / 10**form if form else value

    def _input(self, rules, steps=1):
        self._run.input(rules, steps)
        self._flush()

    def _hold(self, rules, held, number, down):
        run = self._run
        if down:
            run.input(rules, 1)
        if down or run.number(held) == number:
            run.set_number(held, number if down else 0)
        self._flush()

    def _allow_for_restart(self):
        """Callers may rely on a show or a play to put a module right that has restarted."""
        self._needs_set_up = True
        if self.show_clears or not _Design.SET_UP:
            self._painter.dots = None

    def _compiled(self, program):
        """A compiled program shows the sample values, so it serves only until something has been changed."""
        run = self._run
        unchanged = run.percent is None and not run.off and run.values == _Reader(_Design.SAMPLES).take(_Design.VALUE_BYTES)
        return program and self.show_clears and unchanged and not self._busy and _Reader(program).read(_PROGRAM)

    def _show(self, screen, program):
        run = self._run
        # Showing the screen that is already there starts afresh.
        if screen == run.screen == (run.step.screen if run.step else screen):
            self._painter.dots = None
        self._allow_for_restart()
        run.show(screen)
        compiled = self._compiled(program)
        if compiled:
            self._send_program(compiled, 1)
        self._flush()

    def _play(self, link, program, plays):
        if _Design.DRAWS:
            self._allow_for_restart()
            self._run.begin()
            self._run.wake()
            self._wire.spent_us = 0
            self._run.start(link, max(1, plays), True)
            compiled = self._compiled(program)
            if compiled:
                self._send_program(compiled, max(1, plays))
            return self._flush(True)
        for play in range(max(1, plays)):
            self._wire.run(_Reader(link).pick(min(play, 1)))
        self._wire.flush()
