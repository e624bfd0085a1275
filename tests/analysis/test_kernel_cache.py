"""Where compiled kernels are kept."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = """
from analysis.kernels import kernel
from callee import factor

@kernel
def scaled(value):
    return factor() * value

print(scaled(7))
"""


def run_with_factor(folder, factor, cache):
    (folder / "callee.py").write_text(
        f"from analysis.kernels import kernel\n\n@kernel\ndef factor():\n    return {factor}\n"
    )
    if not (folder / "caller.py").exists():
        (folder / "caller.py").write_text(PROGRAM)
    environment = {**os.environ, "PYTHONPATH": str(ROOT), "NUMBA_CACHE_DIR": str(cache)}
    command = [sys.executable, "-B", folder / "caller.py"]
    return int(subprocess.run(command, env=environment, capture_output=True, check=True).stdout)


def test_kernels_run_where_nothing_can_be_written(tmp_path):
    (tmp_path / "a file").touch()
    assert run_with_factor(tmp_path, 2, tmp_path / "a file" / "cache") == 14
    assert not list(tmp_path.rglob("*.nbi"))


def test_an_edit_to_a_kernel_in_another_file_takes_effect(tmp_path):
    assert run_with_factor(tmp_path, 2, tmp_path / "cache") == 14
    assert list((tmp_path / "cache").rglob("caller.*.nbi"))
    assert run_with_factor(tmp_path, 30, tmp_path / "cache") == 210
