import time

from design import _FILAMENT, _IMAGE, _OP, _ORDER, _PAGE, _PAUSE, _PLACE, _PRINT, _PRINT_PAUSE, _REST, _SYMBOL, _TERM, _TIME, _WAIT, _ZEROS, _Design
from elements import _draw_scene
from records import _REVERSED, _Reader, _rows
from texts import _filled, _spelling
from writes import _carries_top


def _sleep_us(microseconds):
    if microseconds < 20000 and hasattr(time, "sleep_us"):
        time.sleep_us(microseconds)
    else:
        time.sleep(microseconds / 1e6)


def _addressed(data):
    """A packet that nothing answers."""
    packet, check = bytes([_Design.PACKET_HEADER, _Design.PACKET_ADDRESS, len(data)]) + data + bytes([_Design.PACKET_FOOTER]), 0
    for byte in packet:
        check ^= byte
    return packet + bytes([check])


class _Wire:
    """Carries out scripts: all that is said to the module."""

    def __init__(self, write, paced, filament):
        self.write, self.filament = write, filament
        self.paced = paced or _Design.ALWAYS_PACED
        self.queued = bytearray()
        self.spent_us = 0
        # While muted, scripts send nothing: a compiled program has done their work already.
        self.muted = False
        # What scripts fill their blanks from.
        self.dots = self.values = self.clock = None
        self.written_page = self.shown_page = 0
        # The bands and columns of bytes that were sent wrong on purpose.
        self.broken = []
        self.avoided = _Design.AVOIDS_SEQUENCE and bytes(_Reader(_Design.AVOIDED).take(_Design.AVOIDED_BYTES))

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
        size = _Design.PACKET_BYTES - 4 - _Design.ADDRESSED if _Design.PACKET_BYTES else _Design.BURST if gap else len(data)
        for at in range(0, len(data), size or 1):
            part = data[at : at + size]
            if _Design.PACKETS:
                part = bytes([_Design.PACKET_HEADER, len(part)]) + part + bytes([sum(part) & 0xFF, _Design.PACKET_FOOTER])
                self.send_packet(part)
            elif _Design.ADDRESSED:
                part = _addressed(part)
                self.write(part)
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

    def image(self, image, left, width):
        scene, top, rows = image.scene, image.top, image.rows
        dots = _draw_scene(scene, self.values, left + width) if scene else self.dots
        columns = [column >> top & _rows(0, rows) for column in dots[left : left + width]]
        if _Design.WRAPS_TO_TOP and not scene and top + rows == _Design.HEIGHT:
            columns = [column | bool(_carries_top(dots[left + x])) << rows for x, column in enumerate(columns)]
        bands = range(0, rows, 8)
        if image.order == _ORDER.COLUMNS:
            stored = (column >> band & 0xFF for column in columns for band in bands)
        else:
            stored = (column >> band & 0xFF for band in bands for column in columns)
        for index, byte in enumerate(stored):
            self.put(byte if _Design.TOP_IS_BIT_0 else _REVERSED[byte])
            if _Design.AVOIDS_SEQUENCE and self.breaks_sequence() and not scene:
                self.broken.append((top // 8 + index % len(bands), left + index // len(bands)))

    def breaks_sequence(self):
        """Dots must never spell the command that rewrites the module's firmware, so its last byte gets a wrong dot."""
        spelled = bytes(self.queued[-len(self.avoided) :]) == self.avoided
        self.queued[-1] ^= spelled
        return spelled

    def print_line(self, line):
        room, pause_us = line.room, line.pause_us
        if pause_us >= _PRINT_PAUSE.SLOW:
            pause_us = 1000 * (pause_us - _PRINT_PAUSE.SLOW)
        for symbols in (_filled(line.text, self.values)[line.line], [_SYMBOL.SPACE] * (room if line.padded else 0)):
            for symbol in symbols:
                code, cells = _spelling(line.spellings, symbol)
                if cells > room:
                    break
                room -= cells
                for byte in code:
                    self.put(byte)
                self.pause(pause_us * len(code))

    def run(self, link, left=0, width=0):
        script = _Reader(link)
        operation = link and not self.muted and script.byte()
        while operation:
            if operation < _OP.COMMAND:
                self.queued.extend(script.take(operation))
            elif operation == _OP.COMMAND:
                self.flush()
                self.queued.append(script.byte())
                self.flush(True)
            elif operation == _OP.PAUSE:
                self.pause(script.read(_PAUSE).us)
            elif operation == _OP.WAIT:
                wait = script.read(_WAIT)
                (self.wait if wait.firm else self.pause)(wait.us)
            elif operation == _OP.JUMP:
                script = _Reader(script.link())
            elif operation == _OP.TERM:
                term = script.read(_TERM)
                self.put(term.constant + term.per_column * left + term.per_width * width >> 8 * term.high)
            elif operation == _OP.IMAGE:
                self.image(script.read(_IMAGE), left, width)
            elif operation == _OP.PAUSE_EACH:
                self.pause(script.read(_PAUSE).us * width)
            elif operation == _OP.PLACE:
                place = script.read(_PLACE)
                left, width = place.left, place.width
            elif operation == _OP.PRINT:
                self.print_line(script.read(_PRINT))
            elif operation == _OP.TIME:
                reading = script.read(_TIME)
                self.put(self.clock[reading.part] + reading.added)
            elif operation == _OP.END:
                self.flush()
            elif operation == _OP.FILAMENT:
                on = bool(script.read(_FILAMENT).on)
                if self.filament:
                    self.filament(on)
            elif operation == _OP.PAGE:
                page = script.read(_PAGE)
                self.put(page.row + (self.shown_page if page.shown else self.written_page))
            elif operation == _OP.ZEROS:
                self.queued.extend(bytes(_ZEROS.RUN))
            elif operation == _OP.REST:
                self.wait(script.read(_REST).us)
            operation = script.byte()
