"""The worked example of the manual: its commands run, and give the figures that it states."""

import html

import line_checks as check
import numpy as np

import harness
from helpers import geometries, rows


def test_from_base_points_to_the_annex(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(harness.ROOT / "scripts" / "manual")
    from treaty_steps import PAGE, follow_page

    layers, text = follow_page(tmp_path), " ".join(PAGE.read_text("utf-8").split())
    (boundary,), (_, west) = rows(layers["boundary"]), rows(layers["shares"])
    for sentence in (
        f"The line has {layers['median_points'].featureCount()} turning points",
        *(f"Each state gives {boundary[side]:,.0f} km²" for side in ("left_km2", "right_km2")),
        f"at most {boundary['offset_m'] / 1000:.1f} km apart",
        "{party} has {coast_share:.1%} of the coast and {area_share:.1%} of".format(**west),
    ):
        assert sentence in text

    annex, report = rows(layers["annex"]), (tmp_path / "annex.html").read_text("utf-8")
    assert len(annex) == 6
    assert all(html.escape(row[name]) in report for row in annex for name in ("lat_dms", "lon_dms"))
    agreed, signed = (
        np.array([(p.x(), p.y()) for p in geometries(layers[name])[0].asMultiPolyline()[0]])
        for name in ("boundary", "signed")
    )
    assert check.offset(agreed, signed) < 0.001
