from design import _TIMER, _WATCH, _Design
from records import _Reader, _holds


class _Chains:
    """Rules that no input fires: at the start, on entering a screen, when conditions become true, and by timers."""

    def __init__(self, run):
        self.run, self.entered, self.left_ms = run, None, {}
        self.watches = list(_Reader(_Design.WATCH_LIST).each(_WATCH)) if _Design.WATCHES else []
        self.held = list(_Reader(_Design.FIRST_WATCHES).take(len(self.watches))) if self.watches else []

    def settle(self):
        """Fires the rules that a call has set off, and those that they set off, up to the depth."""
        run = self.run
        if not (_Design.CHAINS and run.started):
            return
        if self.entered is None and _Design.STARTS:
            run.rules.turn(_Design.START_RULES)
        for depth in range(_Design.CHAIN_DEPTH + 1):
            held = [_holds(watch.conditions, run.values) for watch in self.watches]
            due = [_Design.ENTER_RULES] if _Design.ENTERS and self.entered != run.screen else []
            due += [watch.rules for watch, now, before in zip(self.watches, held, self.held) if now and not before]
            self.entered, self.held = run.screen, held
            if not due or depth == _Design.CHAIN_DEPTH:
                return
            for rules in due:
                run.rules.turn(rules)

    def timer(self, number):
        timers = _Reader(_Design.TIMER_LIST)
        return [timers.read(_TIMER) for _ in range(number + 1)][-1]

    def start_timer(self, number):
        self.left_ms[number] = self.timer(number).after_ms

    def count_timers(self, span_ms):
        self.left_ms = {number: left_ms - span_ms for number, left_ms in self.left_ms.items()}

    def ring_timers(self):
        for number in sorted(self.left_ms):
            if not self.left_ms[number]:
                del self.left_ms[number]
                self.run.rules.turn(self.timer(number).rules)
                self.settle()
