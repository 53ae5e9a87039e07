from design import _ACTION, _BRANCH, _COPY, _DO, _FIELD, _RULE, _SCREEN, _STRING, _TURN, _TYPING, _UNIT_STEP, _UNSET, _Design
from entering import _erase, _type, _with_unit_stepped
from records import _Reader, _holds, _rescaled, _value


class _Rules:
    """Which rule fires, what its actions do, and what the firmware is told of that."""

    def __init__(self, run):
        self.run, self.changed, self.confirmed = run, set(), set()

    def turn(self, link, turn=_TURN.RIGHT):
        """Fires the first of a trigger's rules that fits. Turning left reverses the steps of one that takes both ways."""
        run = self.run
        for rule in _Reader(link).each(_RULE):
            here = rule.screen in (_Reader(run.screen).read(_SCREEN).number, _UNSET.ANY)
            if here and rule.turns & turn and _holds(rule.conditions, run.values):
                self.fire(rule.actions, -1 if turn == _TURN.LEFT and rule.turns & _TURN.RIGHT else 1)
                if not rule.turns & _TURN.PASSES:
                    return

    def time_out(self, rules):
        for rule in rules:
            if _holds(rule.conditions, self.run.values):
                return self.fire(rule.actions)

    def fire(self, link, direction=1):
        run, actions = self.run, _Reader(link)
        while actions.bank[actions.at] != _DO.NOTHING_MORE:
            start, action = actions.at, actions.read(_ACTION)
            kind, subject, number = action.kind, action.subject, action.number
            if kind in (_DO.GO_TO, _DO.BACK, _DO.REPLACE):
                run.playing, run.step = False, None
                run.go_to(subject if kind != _DO.BACK else run.history.pop() if run.history else run.screen, kind == _DO.GO_TO)
                run.history = [] if number else run.history
            elif kind == _DO.SET_TEXT:
                self.change_text(subject, actions.take(number))
            elif kind in (_DO.COPY, _DO.COPY_TEXT):
                actions.at = start
                self.copy(actions.read(_COPY))
            elif kind == _DO.SET:
                self.change_number(subject, run.set_number, number)
            elif kind in (_DO.STEP, _DO.STEP_ROUND, _DO.FLIP):
                self.change_number(subject, run.step_field, number * (1 if kind == _DO.FLIP else direction), kind != _DO.STEP)
            elif kind == _DO.CONFIRM:
                self.confirmed.add(_Reader(subject).read(_STRING).number)
            elif kind == _DO.PLAY:
                run.start(subject, number, False)
            elif kind == _DO.BRIGHTNESS:
                run.percent = number
            elif kind == _DO.LANGUAGE:
                run.set_language((run.language + 1) % _Design.LANGUAGE_COUNT if number < 0 else number)
            elif kind == _DO.EVENT:
                run.events.append(number)
            elif kind == _DO.START_TIMER:
                run.chains.start_timer(number)
            elif kind == _DO.ROUSE:
                run.idle_ms = 0
            elif kind == _DO.BRANCH:
                if _holds(actions.read(_BRANCH).conditions, run.values):
                    self.fire(subject, direction)
            elif kind == _DO.PRESS:
                run.wake()
                self.turn(subject)
            elif kind == _DO.STEP_UNIT:
                self.change_number(subject, run.set_number, _with_unit_stepped(run.number(subject), actions.read(_UNIT_STEP), number * direction))
            elif kind == _DO.TYPE:
                _type(run.values, subject, actions.read(_TYPING), number)
            elif kind == _DO.ERASE:
                _erase(run.values, subject)

    def change_number(self, link, change, *how):
        before = self.run.number(link)
        change(link, *how)
        if self.run.number(link) != before:
            self.changed.add(_Reader(link).read(_FIELD).number)

    def change_text(self, link, held):
        field = _Reader(link).read(_STRING)
        if bytes(self.run.values[field.offset : field.offset + len(held)]) != bytes(held):
            self.changed.add(field.number)
        self.run.store_text(field, held)

    def copy(self, copy):
        values, at = self.run.values, copy.source
        if copy.kind == _DO.COPY:
            return self.change_number(copy.subject, self.run.set_number, _rescaled(_value(values, at), copy.more_decimals))
        most, size = _Reader(copy.subject).read(_STRING).most, _Design.HELD_BYTES
        length = min(values[at], most)
        self.change_text(copy.subject, bytes([length]) + values[at + 1 : at + 1 + length * size] + bytes((most - length) * size))
