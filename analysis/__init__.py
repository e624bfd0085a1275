"""Arrays in, results out: no Qt and no files. What this module exports is the public API."""

from analysis.errors import Cancelled, InputError
from analysis.network import Network
from analysis.progress import Progress
from analysis.result import Result, Table
from analysis.study import run, studies

__all__ = ["Cancelled", "InputError", "Network", "Progress", "Result", "Table", "run", "studies"]
