"""Make or refresh `.venv`, then run the program, the tests or the benchmarks in it. Standard library only."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

from system_packages import ensure_system_packages, say

ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
EXTRAS = {"run": "", "test": "test", "benchmark": "benchmarks"}
CHECKS = (
    ["-m", "ruff", "check", "."],
    ["-m", "ruff", "format", "--check", "."],
    ["-m", "mypy"],
    ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()"],
)


def python(*arguments: str, quiet: bool = False) -> int:
    return subprocess.call([str(PYTHON), *arguments], cwd=ROOT, stdout=sys.stderr if quiet else None)


def ensure_environment(extra: str) -> None:
    inputs = (ROOT / "pyproject.toml").read_bytes() + (ROOT / "constraints.txt").read_bytes() + os.fsencode(ROOT)
    wanted = hashlib.sha256(inputs).hexdigest()
    stamp = VENV / f"installed-{extra or 'program'}"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    if not PYTHON.exists() or python("-c", "import pip"):
        say("Making the environment in .venv ...")
        shutil.rmtree(VENV, ignore_errors=True)
        if subprocess.call([sys.executable, "-m", "venv", str(VENV)], stdout=sys.stderr):
            sys.exit("Python could not make an environment. On Debian or Ubuntu: sudo apt-get install python3-venv")
    say("Installing the libraries. The first time, this takes a few minutes ...")
    install = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".[{extra}]" if extra else "."]
    if python(*install, "-c", "constraints.txt", quiet=True):
        say("The tested versions could not be installed for this Python. Trying the newest that fit ...")
        if python(*install, quiet=True):
            sys.exit("The libraries could not be installed. Check the network connection and run this again.")
    for done in (stamp, VENV / "installed-program"):
        done.write_text(wanted)


def main(task: str, arguments: list[str]) -> int:
    ensure_environment(EXTRAS[task])
    ensure_system_packages(VENV)
    if task == "benchmark":
        return python("-m", "benchmarks", *arguments)
    if task == "test":
        # With arguments, the user is after particular tests.
        failed = [check for check in ([] if arguments else CHECKS) if python(*check)]
        return python("-m", "pytest", *arguments) or int(bool(failed))
    command = [str(PYTHON), str(ROOT / "main.py"), *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]))
