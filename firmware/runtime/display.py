"""The runtime of the Python export, for CPython with pyserial and for MicroPython.

An export keeps what follows the line of dashes. It writes its own values in place of these settings, and of an `if`
on one of them it keeps only the branch that is taken.
"""

UART = True
I2C = SPI = SPI_LSB_FIRST = PACKETS = REGISTER_SELECT = NIBBLES = False
BAUD = 38400
ADDRESS = 0x00
BYTE_GAP = 0
ACCEPTED = REFUSED = b""
MAIN_METHOD = ""
# Each of these stands alone on a line, where the export puts the design.
CONSTANTS = SCRIPTS = METHODS = None

# ----
if UART:
    import sys
import time

CONSTANTS

_DATA, _COMMAND, _PAUSE, _WAIT = range(4)
_BYTE_GAP_US = BYTE_GAP
_sleep_us = getattr(time, "sleep_us", lambda microseconds: time.sleep(microseconds / 1e6))

SCRIPTS


class Display:
    if PACKETS:
        """write(data) returns once the bytes have left, and gives the module's one-byte answer.

        Pass paced=False if it waits for the module's busy line.
        """
    elif REGISTER_SELECT:
        """write(data, rs_low) returns once the bytes have left.

        Pass paced=False if it waits for the module's busy line.
        """
    else:
        """write(data) returns once the bytes have left.

        Pass paced=False if it waits for the module's busy line.
        """

    def __init__(self, write, paced=True):
        self._write = write
        self._paced = paced

    def _pause(self, microseconds):
        if self._paced:
            _sleep_us(microseconds)

    if PACKETS:
        def _send(self, data):
            for _ in range(4):
                answer = self._write(data)
                if answer == ACCEPTED:
                    return self._pause(_BYTE_GAP_US * len(data))
                # After silence the packet may have been stored, and a second copy would corrupt the stream.
                if answer != REFUSED:
                    break
            raise OSError("The module did not accept a packet. Check the wiring, the baud rate and packet mode.")
    elif REGISTER_SELECT:
        def _send(self, data, command):
            if not (self._paced and _BYTE_GAP_US):
                return self._write(data, command)
            for at in range(len(data)):
                self._write(data[at : at + 1], command)
                self._pause(_BYTE_GAP_US)
    else:
        def _send(self, data):
            if not (self._paced and _BYTE_GAP_US):
                return self._write(data)
            for at in range(len(data)):
                self._write(data[at : at + 1])
                self._pause(_BYTE_GAP_US)

    def _run(self, script):
        for kind, value in script:
            if kind == _PAUSE:
                self._pause(value)
            elif kind == _WAIT:
                time.sleep(value / 1000)
            else:
                if REGISTER_SELECT:
                    self._send(value, kind == _COMMAND)
                else:
                    self._send(value)

    METHODS


if UART:
    def on_uart(uart, paced=True):
        if PACKETS:
            """A display on a pyserial port or a MicroPython machine.UART that has a read timeout."""
        else:
            """A display on a pyserial port or a MicroPython machine.UART."""

        def write(data):
            uart.write(data)
            uart.flush()
            if PACKETS:
                return uart.read(1)

        return Display(write, paced)


    def open_serial(path, flow_control=False):
        """A display on a PC's serial port. With flow_control, the module's busy line is wired to CTS."""
        import serial

        return on_uart(serial.Serial(path, BAUD, rtscts=flow_control, timeout=5), not flow_control)


    if __name__ == "__main__" and sys.implementation.name != "micropython":
        if len(sys.argv) not in (2, 3):
            sys.exit("Usage: python3 " + sys.argv[0] + " PORT [METHOD]")
        getattr(open_serial(sys.argv[1]), sys.argv[2] if len(sys.argv) == 3 else MAIN_METHOD)()
elif I2C:
    def on_i2c(i2c):
        """A display on a MicroPython machine.I2C."""
        return Display(lambda data: i2c.writeto(ADDRESS, data))
elif SPI:
    def on_spi(spi):
        if SPI_LSB_FIRST:
            """A display on a MicroPython machine.SPI with firstbit=SPI.LSB, its select pin held low."""
        else:
            """A display on a MicroPython machine.SPI with firstbit=SPI.MSB, its select pin held low."""
        return Display(spi.write)
elif REGISTER_SELECT:
    def on_pins(data_pins, strobe, rs):
        if NIBBLES:
            """A display on MicroPython output pins: D4 to D7, E and RS."""
        else:
            """A display on MicroPython output pins: D0 to D7, E and RS."""

        def write(data, rs_low):
            rs.value(not rs_low)
            for byte in data:
                for bit, pin in enumerate(data_pins):
                    if NIBBLES:
                        pin.value(byte >> (bit + 4) & 1)
                    else:
                        pin.value(byte >> (bit) & 1)
                strobe.value(1)
                strobe.value(0)

        strobe.value(0)
        return Display(write)
else:
    def on_pins(data_pins, strobe):
        """A display on MicroPython output pins: D0 to D7 and /WR."""

        def write(data):
            for byte in data:
                for bit, pin in enumerate(data_pins):
                    pin.value(byte >> (bit) & 1)
                strobe.value(0)
                strobe.value(1)

        strobe.value(1)
        return Display(write)
