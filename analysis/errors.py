"""The errors that are part of normal use, shown as a message and never as a traceback."""


class InputError(ValueError):
    """Something the user can mend. The message says what, where, and how."""


class Cancelled(Exception):
    """The user cancelled the work."""
