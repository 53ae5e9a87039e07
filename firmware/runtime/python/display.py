import time

from behaviour import _Run
from dates import _formatted_units, _formatted_value
from design import _PROGRAM, _SCREEN, _Design
from elements import _changed_boxes, _draw_scene
from motion import _Motion
from keeping import _held_text, _restore, _saved
from painter import _Painter, _transition, _wanted_effects
from records import _Reader, _rescaled, _rows
from tube import _Tube, _ms_since, _now_ms
from wire import _Wire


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


class _Display:
    """What every design has. Each method returns once the glass shows what was asked for."""

    # Set this if the show and play methods must first clear whatever else is on the glass.
    show_clears = bool(_Design.CLEARS_BY_DEFAULT)

    def __init__(self, write, paced=True, filament=None):
        self._wire = _Wire(write, paced, filament)
        if not _Design.DRAWS:
            return
        self._painter, self._tube, self._run = _Painter(self._wire), _Tube(self._wire), _Run()
        self._step = self._before = self._recorded = self._left_ms = None
        self._doubted = self._busy = self._asked = self._macro_due = False
        self._drawn, self._moves = (None, None), False
        self._motion = _Motion() if _Design.MOTION else None
        self._time = _Design.CLOCK and _Design.STARTS_CLOCK and _Reader(_Design.FIRST_TIME).take(3)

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

    def _doubt_glass(self):
        """A script may count on a show or a play to mend a module that has restarted."""
        self._doubted = True
        if self.show_clears or not _Design.SET_UP:
            self._painter.dots = None

    def _compiled(self, program):
        """A program shows the design as it was made, so it serves only until something has been changed."""
        run = self._run
        unchanged = run.percent is None and not run.off and run.values == _Reader(_Design.SAMPLES).take(_Design.VALUE_BYTES)
        return program and self.show_clears and unchanged and not self._busy and _Reader(program).read(_PROGRAM)

    def _send_program(self, program, plays):
        """Sends it, and then goes through the painting in silence, so that the painter knows the glass."""
        wire, time_due, self._time = self._wire, self._time, None
        self._busy, self._painter.dots = True, None
        try:
            for script in [_Design.PROGRAM_OPEN, program.level, program.script] + [program.again] * (plays - 1):
                wire.run(script)
            wire.flush()
            while self._run.playing:
                self._run.advance(self._run.step.length_ms - self._run.step.at_ms)
            wire.muted = True
            self._paint()
        finally:
            self._busy = wire.muted = False
            self._time, wire.queued, wire.spent_us = time_due, bytearray(), 0
        # What a callback asked for meanwhile has not really been drawn.
        if self._asked:
            self._painter.dots = None

    def _show(self, screen, program):
        run = self._run
        # Showing the screen that is already there starts afresh.
        if screen == run.screen == (run.step.screen if run.step else screen):
            self._painter.dots = None
        self._doubt_glass()
        run.show(screen)
        compiled = self._compiled(program)
        if compiled:
            self._send_program(compiled, 1)
        self._flush()

    def _play(self, link, program, plays):
        if _Design.DRAWS:
            self._doubt_glass()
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

    def _flush(self, to_the_end=False):
        self._run.chains.settle()
        # A call from the write callback is only noted. Those are drawn too, but not for ever.
        self._asked = self._busy
        if self._busy:
            return
        self._busy = True
        try:
            for _ in range(3):
                self._asked = False
                self._drain(to_the_end)
                if not self._asked:
                    break
        except BaseException:
            # Whatever was cut short, the next call starts afresh.
            self._painter.dots, self._wire.queued = None, bytearray()
            raise
        finally:
            self._busy = False
        self._left_ms = _now_ms()

    def _drain(self, to_the_end):
        run, wire, motion = self._run, self._wire, self._motion
        if self._tube.off and not run.wants_off():
            self._tube.prepare_opening()
            self._painter.dots = None
        if self._macro_due and not run.off:
            wire.run(_Design.RUN_MACRO)
            wire.flush()
            self._painter.dots = None
        self._macro_due = False
        # The clock gets one more picture at most, or a slow module would never be done with it.
        is_first = True
        while run.started:
            self._paint()
            wire.flush()
            quiet_ms, self._moves = run.quiet_ms(is_first or to_the_end and run.playing), to_the_end and run.playing
            is_first = False
            if self._moves:
                quiet_ms = min(quiet_ms, motion.rest_ms) if motion else quiet_ms
                wire.wait(max(0, 1000 * quiet_ms - wire.spent_us))
            spent_ms, wire.spent_us = divmod(wire.spent_us, 1000)
            if motion:
                motion.advance(spent_ms)
            # The clocks stand at the end of a step that was still being sent, so a slow link skips no step.
            run.advance(min(spent_ms, run.step.length_ms - run.step.at_ms) if run.playing else spent_ms)
            if spent_ms < quiet_ms:
                return

    def _paint(self):
        run, wire, painter = self._run, self._wire, self._painter
        step, scene, values = run.playing and run.step, run.scene(), run.shown_values()
        new_step, self._step = step and step is not self._step, step
        recording = step and scene and run.recording[0] and (new_step or not self._recorded) and run.recording
        again = recording and run.looped and self._recorded == recording
        if self._tube.off and (painter.dots is None or self._doubted):
            # A module that has restarted is on again.
            wire.run(_Design.POWER_OFF)
            painter.dots, self._doubted = [0] * _Design.WIDTH, False
        elif painter.dots is None or (recording and not again):
            painter.open()
            self._doubted = False
        elif self._doubted:
            painter.set_up()
        if self._time:
            wire.clock, self._time = self._time, None
            wire.run(_Design.SET_CLOCK)
        painter.light(run.brightness(), not recording)
        if self._motion:
            self._motion.place(scene and (run.step.screen if run.step else run.screen, run.language), scene, values, self._moves)
        dots = _draw_scene(scene, values, _Design.WIDTH)
        if recording:
            wire.run(recording[bool(again)])
            painter.dots, painter.hidden = dots, None
        self._recorded = step and scene and run.recording
        orbit = run.idle_ms // _Design.SHIFT_MS % 4 if _Design.SHIFTS else 0
        dots = ([0] * (orbit in (1, 2)) + [column << (orbit >> 1) & _rows(0, _Design.HEIGHT) for column in dots])[: len(dots)]
        self._before = painter.dots if new_step else self._before
        effects = 0
        if step and scene and step.at_ms < step.transition_ms:
            dots = _transition(self._before, dots, step.entering, step.at_ms - step.at_ms % step.frame_ms, step.transition_ms)
        else:
            effects = _wanted_effects(scene, values)
        redrawn = _changed_boxes(scene, values, self._drawn[1]) if _Design.REDRAWS and scene == self._drawn[0] else ()
        # The frames of an animation or a transition are updates, as a changed number is.
        is_update = recording or step and (not step.is_screen or step.at_ms < step.transition_ms)
        if _Design.PAGES and scene != self._drawn[0] and not is_update:
            painter.paint_hidden(dots, values, self._doubted)
        else:
            painter.paint(dots, values, effects, self._doubted, new_step, redrawn)
        self._drawn = scene, values
        self._doubted = False
        painter.light(run.brightness())
        if run.wants_off():
            self._tube.switch_off()
