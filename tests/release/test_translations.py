"""Every string has a translation that fits it, and the compiled file is up to date."""

from string import Formatter

import pytest
import translations
from qgis.core import QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from harita.algorithms.common.i18n import tr
from harita.core.ellipsoid import ELLIPSOIDS, SPHERE
from helpers import make_layer, rows, run


@pytest.fixture
def language(request):
    code = getattr(request, "param", "tr")
    translator = QTranslator()
    assert translator.load(str(translations.FOLDER / f"harita_{code}.qm"))
    QCoreApplication.installTranslator(translator)
    yield code
    QCoreApplication.removeTranslator(translator)


def placeholders(text):
    return {parts[1:] for parts in Formatter().parse(text) if parts[1] is not None}


@pytest.mark.parametrize("language", translations.languages(), indirect=True)
def test_no_string_is_missing_or_stale(language):
    known = translations.read(language)
    assert set(known) == set(translations.source_strings()), "Run scripts/translations.py"
    for source, text in known.items():
        assert text and placeholders(text) == placeholders(source), source
        assert tr(source) == text, "Run scripts/translations.py"


def test_every_label_and_help_text_goes_through_tr(plugin, language):
    turkish = set(translations.read(language).values())
    ellipsoids = {item.name for item in ELLIPSOIDS if item is not SPHERE}
    for listed in plugin.provider.algorithms():
        item = listed.create()
        texts = {item.displayName(), item.group(), *item.shortHelpString().split("\n")}
        for parameter in item.parameterDefinitions():
            texts |= {parameter.description(), parameter.help()}
            texts.update(parameter.options() if parameter.type() == "enum" else [])
        assert texts - turkish - ellipsoids - {""} == set(), item.id()


def test_messages_from_core_are_translated_too(language):
    table = make_layer("None", [(None, "38°61'")], fields=[("lat", str)])
    (row,) = rows(run("convertlatitude", INPUT=table, FIELD="lat", REJECTED="memory:")["REJECTED"])
    assert row["reason"].endswith("dakika ve saniye 60'tan küçük olmalıdır.")
    with pytest.raises(QgsProcessingException, match="arasında olmalıdır"):
        run("graticule", INTERVAL=0)
