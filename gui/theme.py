"""The light and dark themes. Widgets that paint themselves read `theme()` each time they paint."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QIcon, QPalette
from PySide6.QtWidgets import QApplication


@dataclass(frozen=True)
class Theme:
    dark: bool
    window: str
    paper: str  # of the map, plots and fields
    water: str  # the map's ground where there is a coastline
    land: str
    coast: str
    grid: str
    ink: str
    faint: str  # secondary text
    road: str
    muted_road: str  # one that the shown result says nothing about
    accent: str
    warning: str  # the ground of a banner
    error: str  # text


LIGHT = Theme(
    dark=False, window="#eef0f3", paper="#ffffff", water="#dceaf4", land="#faf8f1", coast="#b4c4cf", grid="#e6e9ee",
    ink="#1d232b", faint="#5d6875", road="#566270", muted_road="#b3bbc5", accent="#0b6fd0", warning="#fff1c9",
    error="#b3261e",
)  # fmt: skip
DARK = Theme(
    dark=True, window="#2a2e35", paper="#1b1e23", water="#141d28", land="#272b30", coast="#46525e", grid="#2b3038",
    ink="#e8ebef", faint="#a3adb9", road="#aab5c2", muted_road="#565f6b", accent="#4aa3ff", warning="#54461a",
    error="#ff8f86",
)  # fmt: skip

# Every icon holds this one object, so changing it recolours them all.
_ICON_INK = QColor(LIGHT.ink)


def theme() -> Theme:
    return DARK if QGuiApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128 else LIGHT


def apply_theme(name: str) -> None:
    """`name` is light, dark or system."""
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if name == "dark" or (name == "system" and system_is_dark) else LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.window).lighter(112 if chosen.dark else 103), QColor(chosen.window))
    colours = {
        chosen.ink: (role.WindowText, role.Text, role.ButtonText, role.ToolTipText),
        chosen.paper: (role.Base, role.ToolTipBase, role.HighlightedText),
        chosen.grid: (role.AlternateBase,),
        chosen.faint: (role.PlaceholderText,),
        chosen.accent: (role.Highlight, role.Link, role.Accent),
    }
    for colour, roles in colours.items():
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.faint if chosen.dark else "#939ca7"))
    _ICON_INK.setRgb(QColor(chosen.ink).rgb())
    QApplication.setPalette(palette)
    if chosen.dark:  # Fusion outlines a box in a darker shade, so an empty one would vanish
        palette.setColor(role.Base, QColor(chosen.muted_road))
    for kind in ("QCheckBox", "QRadioButton"):
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]


def icon(name: str) -> QIcon:
    """A Material Design icon, such as "play", in the theme's ink."""
    import qtawesome

    return qtawesome.icon(f"mdi6.{name}", color=_ICON_INK, color_disabled="#8a939e")
