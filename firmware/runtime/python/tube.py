import time

from design import _Design


def _now_ms():
    return time.ticks_ms() if hasattr(time, "ticks_ms") else int(time.monotonic() * 1000)


def _ms_since(then):
    return time.ticks_diff(_now_ms(), then) if hasattr(time, "ticks_diff") else _now_ms() - then


class _Tube:
    """Switches the tube, no sooner than the module allows."""

    def __init__(self, wire):
        self.wire, self.off, self.switched_ms = wire, False, None

    def wait_us(self):
        if self.switched_ms is None or _ms_since(self.switched_ms) < 0:
            return 0
        return max(0, _Design.POWER_INTERVAL_US - 1000 * _ms_since(self.switched_ms))

    def switch_off(self):
        """Until that is allowed, the glass is only blank."""
        if not (self.off or self.wait_us()):
            self.wire.run(_Design.POWER_OFF)
            self.wire.flush()
            self.off, self.switched_ms = True, _now_ms()

    def prepare_opening(self):
        """Opening the module switches its tube on."""
        self.wire.wait(self.wait_us())
        self.off, self.switched_ms = False, _now_ms()
