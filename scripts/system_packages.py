"""On Linux, install the libraries that Qt's wheels leave out and a Japanese font, or print how to."""

import ctypes
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

MANAGERS = {
    "apt-get": ["install", "-y", "--no-install-recommends"],
    "dnf": ["install", "-y"],
    "pacman": ["-S", "--noconfirm", "--needed"],
}

# A library, and the package that holds it for each of the managers above.
LIBRARIES = {
    "libEGL.so.1": ("libegl1", "mesa-libEGL", "libglvnd"),
    "libGL.so.1": ("libgl1", "mesa-libGL", "libglvnd"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil", "xcb-util-renderutil"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
}
FONTS = [
    ("fontconfig", "fontconfig", "fontconfig"),
    ("fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu"),
    ("fonts-noto-cjk", "google-noto-sans-cjk-fonts", "noto-fonts-cjk"),
]

# After a failed attempt, only print the command for this long: every run would otherwise wait for the same failure.
RETRY_SECONDS = 3600


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def missing() -> list[tuple[str, str, str]]:
    absent = []
    for library, packages in LIBRARIES.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            absent.append(packages)
    has_font = shutil.which("fc-list") and subprocess.run(["fc-list", ":lang=ja"], capture_output=True).stdout
    return absent if has_font else absent + FONTS


def ensure_system_packages(stamps: Path) -> None:
    complete, tried = stamps / "system-complete", stamps / "system-tried"
    if sys.platform != "linux" or complete.exists():
        return
    absent = missing()
    if not absent:
        complete.touch()
        return
    column, manager = next(((n, name) for n, name in enumerate(MANAGERS) if shutil.which(name)), (0, ""))
    packages = sorted({choices[column] for choices in absent})
    if not manager:
        say(f"The window needs your system's equivalents of these Debian packages: {' '.join(packages)}")
        return
    commands = [["apt-get", "update"]] * (manager == "apt-get") + [[manager, *MANAGERS[manager], *packages]]
    if not tried.exists() or time.time() - tried.stat().st_mtime > RETRY_SECONDS:
        tried.touch()
        if install(commands):
            complete.touch()
            return
    by_hand = " && ".join("sudo " + " ".join(command) for command in commands)
    say(f"The window needs some system packages. Install them with:\n\n    {by_hand}\n")


def install(commands: list[list[str]]) -> bool:
    """Only as root, or where sudo asks for no password."""
    prefix = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if prefix and (not shutil.which("sudo") or subprocess.run([*prefix, "true"], capture_output=True).returncode):
        return False
    say("Installing system packages for the window ...")
    environment = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
    codes = [
        subprocess.call([*prefix, *command], stdin=subprocess.DEVNULL, stdout=sys.stderr, env=environment)
        for command in commands
    ]
    return codes[-1] == 0
