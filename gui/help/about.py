"""The About box: the version, the papers behind the methods, and the libraries' licences."""

from html import escape

from PySide6.QtCore import QSize
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QTabWidget, QTextBrowser, QWidget

from analysis.text import mark, tr
from gui.help.manual import style_sheet
from gui.widgets import column, holder, label, row
from resources import FOLDER, VERSION

# What each paper gave, and its credit. Two were read in copies that lack their title and authors.
PAPERS = (
    (
        mark("Connectivity and strengthening"),
        mark(
            "Yuzo Masuya and Kazuo Saito: Evaluation Methods of System Connectivity of Road Network During Seismic"
            " Disaster."
        ),
    ),
    (
        mark("Damage, traffic and restoration"),
        mark(
            "Yoshikazu Yamada, Shigeru Noda and Akira Igarashi: Practical Simulation Method for Restoration Process of"
            " Road Transportation Systems Damaged by Earthquakes. Received in 1987."
        ),
    ),
    (
        mark("Reliability bounds"),
        mark(
            "Fujiwara, Asakura, Tamehiro and Kashiwadani: a study of a model for evaluating the reliability of road"
            " networks in disasters (title translated from Japanese)."
        ),
    ),
    (
        mark("Estimate from a network's shape"),
        mark(
            "Paper IV-125 of the 72nd annual conference of the Japan Society of Civil Engineers, September 2017, on"
            " the connectivity of emergency transport roads. Our copy lacks its title and authors."
        ),
    ),
    (
        mark("Access to facilities"),
        mark(
            "The paper that proposes CPAI, an index of access to medical facilities when roads may be cut. Our copy"
            " lacks its title and authors."
        ),
    ),
)

LIBRARIES = {
    "PySide6-Essentials, Qt": "LGPL-3.0",
    "charset-normalizer": "MIT",
    "click": "BSD-3-Clause",
    "dask, distributed": "BSD-3-Clause",
    "defusedxml": "PSF",
    "imageio-ffmpeg": "BSD-2-Clause; FFmpeg: GPL-3.0",
    "Jinja2": "BSD-3-Clause",
    "markdown-it-py": "MIT",
    "matplotlib": "Matplotlib (PSF)",
    "networkx": "BSD-3-Clause",
    "numba": "BSD-2-Clause",
    "numpy": "BSD-3-Clause",
    "openpyxl": "MIT",
    "osmium": "BSD-2-Clause",
    "platformdirs": "MIT",
    "pydantic": "MIT",
    "pyogrio": "MIT; GDAL: MIT",
    "pyproj": "MIT; PROJ: MIT",
    "pyqtgraph": "MIT",
    "QtAwesome": "MIT; Material Design Icons: Apache-2.0",
    "rich": "MIT",
    "scipy": "BSD-3-Clause",
    "shapely": "BSD-3-Clause; GEOS: LGPL-2.1",
}


class AboutDialog(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("About QuakeRoad"))
        picture = QLabel()
        picture.setPixmap(QIcon(str(FOLDER / "icon.svg")).pixmap(QSize(72, 72), self.devicePixelRatio()))
        words = holder(
            column(
                label(f"QuakeRoad {VERSION}", bold=True),
                label(tr("What an earthquake does to a road network. Free software under the MIT licence.")),
                margin=8,
            )
        )
        papers = "".join(f"<p><b>{escape(tr(use))}</b><br>{escape(tr(credit))}</p>" for use, credit in PAPERS)
        libraries = "".join(f"<tr><td>{name}</td><td>{licence}</td></tr>" for name, licence in LIBRARIES.items())
        tabs = QTabWidget()
        tabs.addTab(
            _page(tr("The methods come from five Japanese papers. Any mistakes in this program are its own."), papers),
            tr("Papers"),
        )
        tabs.addTab(
            _page(
                tr("QuakeRoad is built on these libraries, each under its own licence."),
                f"<table width='100%'>{libraries}</table>",
            ),
            tr("Libraries"),
        )
        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(row(picture, words, grow=words), tabs, buttons, margin=10, grow=tabs))
        self.resize(QSize(640, 580).boundedTo(self.screen().availableSize() * 0.9))


def _page(introduction: str, html: str) -> QTextBrowser:
    page = QTextBrowser()
    page.document().setDocumentMargin(10)
    page.document().setDefaultStyleSheet(style_sheet())
    page.setHtml(f"<p>{escape(introduction)}</p>{html}")
    return page
