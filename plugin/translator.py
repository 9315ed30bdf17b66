"""Showing the plugin in QGIS's language."""

from __future__ import annotations

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QLocale, QTranslator

from ..core.language import use_translator
from .about import ROOT

CONTEXT = "MagSurvey"
_TRADITIONAL = ("hant", "tw", "hk", "mo")


def use_language(locale: str | None = None) -> None:
    """Translate into a locale, by default QGIS's. One we do not have gives English."""
    language, *rest = (locale or _qgis_locale()).lower().replace("-", "_").split("_")
    if language == "zh":
        language = "zh_TW" if set(rest) & set(_TRADITIONAL) else "zh_CN"
    path = ROOT / "i18n" / f"magsurvey_{language}.qm"
    translator = QTranslator()
    if path.is_file() and translator.load(str(path)):
        use_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        use_translator(str)


def _qgis_locale() -> str:
    # QGIS stores the language it shows at each start. QgsApplication.locale() would miss
    # ``--lang``, and drops the country that tells the two Chinese scripts apart.
    return str(QgsSettings().value("locale/userLocale", "", str) or QLocale().name())
