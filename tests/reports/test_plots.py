import re
from xml.etree import ElementTree

import numpy as np
import pytest

from harita.algorithms.reports.plots import Plot


def parts(plot):
    root = ElementTree.fromstring(plot.drawing().markup())
    return [item.get("d") for item in root.iter("path")], list(root.iter("text"))


def test_a_line_passes_its_ticks_and_breaks_at_a_gap():
    plot = Plot("x", "<b>y</b>")
    plot.line([0, 10, 20, 30, 50], [0.1, 0.2, np.nan, 0.3, 0.4], "A & B")
    paths, texts = parts(plot)
    labels = {item.text: item for item in texts}
    assert {"<b>y</b>", "A & B", "0.3"} <= set(labels)
    assert paths[2].count("M") == 2
    x, y = map(float, re.findall(r"M([\d.]+),([\d.]+)", paths[2])[1])
    assert (x, y + 4) == pytest.approx(
        (float(labels["30"].get("x")), float(labels["0.3"].get("y")))
    )


@pytest.mark.parametrize("values", [[], [0, 0], [5, 5], [np.nan], [-1e-20, 1e-20]])
def test_degenerate_data_still_get_axes(values):
    plot = Plot("x", "y")
    plot.points(values, values)
    assert len(parts(plot)[1]) >= 6
    assert "nan" not in plot.drawing().markup()


def test_many_points_stay_small():
    plot = Plot("x", "y")
    plot.points(*np.random.default_rng(0).uniform(size=(2, 100_000)))
    assert len(plot.drawing().markup()) < 250_000
