import sys
import time

from design import Display, _Design
from records import _REVERSED


def on_uart(uart, paced=True):
    """A display on a pyserial port or a MicroPython machine.UART. In packet mode it needs a read timeout."""

    def write(data):
        uart.write(data)
        uart.flush()
        return _Design.PACKETS and uart.read(1)

    return Display(write, paced)


def _ignores_cts(path):
    """Linux's driver for the CH340 accepted RTS/CTS and ignored it until early 2025."""
    import os
    from serial.tools.list_ports import comports

    ports = comports() if sys.platform == "linux" else []
    return any(port.device == os.path.realpath(path) and (port.vid, port.pid) == (0x1A86, 0x7523) for port in ports)


def _keep_dtr_up(port):
    """Dropping DTR on closing would restart the bridge at the next opening, and that blanks the module."""
    import termios

    flags = termios.tcgetattr(port.fileno())
    flags[2] &= ~termios.HUPCL
    termios.tcsetattr(port.fileno(), termios.TCSANOW, flags)


def open_serial(path, flow_control=False):
    """A display on a PC's serial port. With flow_control, the module's busy line is wired to CTS."""
    import serial

    port = serial.Serial(path, _Design.BAUD, parity=_Design.PARITY, rtscts=flow_control, timeout=5)
    if _Design.BRIDGE_MS:
        if hasattr(port, "fd"):  # Not on Windows.
            _keep_dtr_up(port)
        # Opening the port may restart the bridge, which may or may not say when it is back.
        port.timeout = _Design.BRIDGE_MS / 1000
        port.read_until(_Design.GREETING)
    return on_uart(port, not flow_control or _ignores_cts(path))


def on_i2c(i2c):
    """A display on a MicroPython machine.I2C."""

    def write(data):
        refusals = 0
        while data:
            part = data[: _Design.WRITE_BYTES]
            # It gives how many bytes were acknowledged, and raises OSError if the address was not.
            taken = i2c.writeto(_Design.I2C_ADDRESS, part)
            data = data[len(part) if taken is None else taken :]
            refusals = refusals + 1 if taken == 0 else 0
            if refusals > 1000:
                raise OSError("The module takes no more bytes. Check its power and wiring.")
            if refusals:
                time.sleep(0.001)

    return Display(write)


def _reversing(write):
    """For a port that sends MSB first, to a module that takes LSB first."""
    return lambda data: write(bytes([_REVERSED[byte] for byte in data]))


def _restart(set_reset):
    for level in (False, True):
        set_reset(level)
        time.sleep(0.002)


def on_spi(spi, select=None, filament=None, reset=None, msb_first=False):
    """A display on a MicroPython machine.SPI, set up as the top of this file says.

    Where the link has transactions, give the pin of /CS, and those of FILAMENT_EN and /RESET if they are wired. Add
    msb_first=True for a port that cannot send LSB first, such as an RP2040's. On other links, hold the select pin low.
    """
    if not _Design.TRANSACTIONS:
        return Display(spi.write)
    if select is None:
        raise ValueError("This module's commands end when /CS rises. Give its pin: on_spi(spi, select).")

    def write(data):
        select.value(0)
        try:
            spi.write(data)
        finally:
            select.value(1)

    select.value(1)
    if reset:
        _restart(reset.value)
    return Display(_reversing(write) if msb_first else write, filament=filament and filament.value)


def open_spidev(bus=0, device=0, filament=None, reset=None):
    """A display on Linux's spidev, as on a Raspberry Pi, for a link with transactions.

    filament and reset are functions that take the level of FILAMENT_EN and /RESET, if those are wired.
    """
    if not _Design.TRANSACTIONS:
        raise ValueError("This export has no chip-select transactions. Export it for the spi link of a module that has.")
    import spidev

    spi = spidev.SpiDev()
    spi.open(bus, device)
    spi.mode, spi.max_speed_hz = 3, _Design.CLOCK_HZ
    if reset:
        _restart(reset)
    # A Raspberry Pi cannot send LSB first.
    return Display(_reversing(lambda data: spi.writebytes(list(data))), filament=filament)


def on_pins(data_pins, strobe, rs=None, busy=None):
    """A display on MicroPython pins: D0 (on four bits, D4) to D7, /WR or E, RS if the link has it, and BUSY if it is wired."""
    idle = 0 if _Design.REGISTER_SELECT else 1

    def write(data, rs_low=False):
        if _Design.REGISTER_SELECT:
            rs.value(not rs_low)
        for byte in data:
            while busy and busy.value():
                time.sleep(0)
            for bit, pin in enumerate(data_pins):
                pin.value(byte >> (bit + 4 * _Design.NIBBLES) & 1)
            strobe.value(1 - idle)
            strobe.value(idle)

    strobe.value(idle)
    return Display(write)


if __name__ == "__main__" and sys.implementation.name != "micropython" and _Design.UART:
    if len(sys.argv) not in (2, 3):
        sys.exit("Usage: python3 " + sys.argv[0] + " PORT [METHOD]")
    _display = open_serial(sys.argv[1])
    getattr(_display, sys.argv[2] if len(sys.argv) == 3 else _Design.MAIN)()
    while _Design.MOTION and _display._motion.is_moving():
        time.sleep(0.005)
        _display.tick()
