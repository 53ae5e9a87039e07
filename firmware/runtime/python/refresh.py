from behaviour import _Run
from design import _Design
from elements import _changed_boxes, _draw_scene
from motion import _Motion
from painter import _Painter, _transition, _wanted_effects
from records import _Reader, _rows
from tube import _Tube, _now_ms
from wire import _Wire


class _Refresher:
    """Keeps the glass up with the running design: it draws each picture that is due, and has it sent."""

    def __init__(self, write, paced=True, filament=None):
        self._wire = _Wire(write, paced, filament)
        if not _Design.DRAWS:
            return
        self._painter, self._tube, self._run = _Painter(self._wire), _Tube(self._wire), _Run()
        self._step = self._before = self._recorded = self._left_ms = None
        self._needs_set_up = self._busy = self._asked = self._macro_due = False
        self._drawn, self._moves = (None, None), False
        self._motion = _Motion() if _Design.MOTION else None
        self._time = _Design.CLOCK and _Design.STARTS_CLOCK and _Reader(_Design.FIRST_TIME).take(3)

    def _send_program(self, program, plays):
        """Sends a compiled program, and then paints with the wire muted, so that the painter knows what is on the glass."""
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
        # The clock may ask for only one more picture, or on a slow link this loop would never end.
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
        if self._tube.off and (painter.dots is None or self._needs_set_up):
            # A module that has restarted is on again.
            wire.run(_Design.POWER_OFF)
            painter.dots, self._needs_set_up = [0] * _Design.WIDTH, False
        elif painter.dots is None or (recording and not again):
            painter.open()
            self._needs_set_up = False
        elif self._needs_set_up:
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
            painter.paint_hidden(dots, values, self._needs_set_up)
        else:
            painter.paint(dots, values, effects, self._needs_set_up, new_step, redrawn)
        self._drawn = scene, values
        self._needs_set_up = False
        painter.light(run.brightness())
        if run.wants_off():
            self._tube.switch_off()
