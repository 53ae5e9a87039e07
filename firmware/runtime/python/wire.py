import time

from design import _OP, _Design
from elements import _draw_scene
from records import _REVERSED, _Reader, _rows, _signed
from texts import _SPACE, _filled, _spelling
from writes import _carries_top


def _sleep_us(microseconds):
    if microseconds < 20000 and hasattr(time, "sleep_us"):
        time.sleep_us(microseconds)
    else:
        time.sleep(microseconds / 1e6)


class _Wire:
    """Carries out scripts: all that is said to the module."""

    def __init__(self, write, paced):
        self.write = write
        self.paced = paced or _Design.ALWAYS_PACED
        self.queued = bytearray()
        self.spent_us = 0
        # What scripts fill their blanks from.
        self.dots = self.values = self.clock = None

    def wait(self, microseconds):
        self.flush()
        if microseconds:
            _sleep_us(microseconds)
            self.spent_us += microseconds

    def pause(self, microseconds):
        if self.paced and microseconds:
            self.wait(microseconds)

    def flush(self, rs_low=False):
        data, self.queued = bytes(self.queued), bytearray()
        gap = _Design.BYTE_GAP_US if self.paced else 0
        size = _Design.PACKET_BYTES - 4 if _Design.PACKETS else _Design.BURST if gap else len(data)
        for at in range(0, len(data), size or 1):
            part = data[at : at + size]
            if _Design.PACKETS:
                part = bytes([_Design.PACKET_HEADER, len(part)]) + part + bytes([sum(part) & 0xFF, _Design.PACKET_FOOTER])
                self.send_packet(part)
            elif _Design.REGISTER_SELECT:
                self.write(part, rs_low)
            else:
                self.write(part)
            self.spent_us += len(part) * _Design.BYTE_US
            if gap:
                self.wait(len(part) * gap)

    def send_packet(self, packet):
        for _ in range(4):
            answer = self.write(packet)
            if answer == bytes([_Design.ACCEPTED]):
                return
            # After silence the packet may have been stored, and a second copy would corrupt the stream.
            if answer != bytes([_Design.REFUSED]):
                break
        raise OSError("The module did not accept a packet. Check the wiring, the baud rate and packet mode.")

    def put(self, byte):
        """Queues a byte that was not known at export, framed for the link."""
        if _Design.NIBBLES:
            self.queued.append(byte & 0xF0)
            byte <<= 4
        elif _Design.DOUBLES and byte & 0xFF == _Design.DOUBLED:
            self.queued.append(byte & 0xFF)
        self.queued.append(byte & 0xFF)

    def image(self, script, left, width):
        scene, top, rows, by_columns = script.link(), script.byte(), script.byte(), script.byte()
        dots = _draw_scene(scene, self.values, left + width) if scene else self.dots
        columns = [column >> top & _rows(0, rows) for column in dots[left : left + width]]
        if _Design.WRAPS_TO_TOP and not scene and top + rows == _Design.HEIGHT:
            columns = [column | bool(_carries_top(dots[left + x])) << rows for x, column in enumerate(columns)]
        bands = range(0, rows, 8)
        if by_columns:
            stored = (column >> band & 0xFF for column in columns for band in bands)
        else:
            stored = (column >> band & 0xFF for band in bands for column in columns)
        for byte in stored:
            self.put(byte if _Design.TOP_IS_BIT_0 else _REVERSED[byte])

    def print_line(self, script):
        lines, table = _filled(script.follow(), self.values), script.link()
        line, padded, room, pause_us = script.byte(), script.byte(), script.word(), script.word()
        for symbols in (lines[line], [_SPACE] * (room if padded else 0)):
            for symbol in symbols:
                code, cells = _spelling(table, symbol)
                if cells > room:
                    break
                room -= cells
                for byte in code:
                    self.put(byte)
                self.pause(pause_us * len(code))

    def run(self, link, left=0, width=0):
        script = _Reader(link)
        operation = script.byte()
        while operation:
            if operation < _OP.COMMAND:
                self.queued.extend(script.take(operation))
            elif operation == _OP.COMMAND:
                self.flush()
                self.queued.append(script.byte())
                self.flush(True)
            elif operation == _OP.PAUSE:
                self.pause(script.word())
            elif operation == _OP.WAIT:
                (self.wait if script.byte() else self.pause)(script.long())
            elif operation == _OP.JUMP:
                script = script.follow()
            elif operation == _OP.TERM:
                total = script.word() + _signed(script.byte(), 8) * left + _signed(script.byte(), 8) * width
                self.put(total >> 8 * script.byte())
            elif operation == _OP.IMAGE:
                self.image(script, left, width)
            elif operation == _OP.PAUSE_EACH:
                self.pause(script.word() * width)
            elif operation == _OP.PLACE:
                left, width = script.word(), script.word()
            elif operation == _OP.PRINT:
                self.print_line(script)
            elif operation == _OP.TIME:
                self.put(self.clock[script.byte()] + script.byte())
            elif operation == _OP.REST:
                self.wait(script.long())
            operation = script.byte()
