"""Stands for what the Python export generates. An export is the other files, without their imports of each other.

It also generates the kinds, flags and layouts that they import from here, as shared/export/format declares them.
"""


class _Design:
    """The design's settings, named as in the C runtime, and its records in banks."""

    BANKS = ()


class Display:
    """_Display, with a method for each of the design's screens, sequences, fields and inputs."""
