import numpy as np
from PySide6.QtGui import QColor

from gui.theme import DARK, LIGHT
from resources.palette import RAMP


def luminance(colour):
    """As WCAG defines it."""
    parts = np.array(QColor(colour).getRgbF()[:3])
    return np.where(parts <= 0.04045, parts / 12.92, ((parts + 0.055) / 1.055) ** 2.4) @ (0.2126, 0.7152, 0.0722)


def test_the_ramp_darkens_steadily_and_its_gravest_colour_shows_on_every_ground():
    assert (np.diff([luminance(colour) for colour in RAMP]) < 0).all()
    for theme in (LIGHT, DARK):
        for ground in (theme.paper, theme.land, theme.water):
            darker, lighter = sorted((luminance(ground), luminance(RAMP[-1])))
            assert (lighter + 0.05) / (darker + 0.05) >= 3
