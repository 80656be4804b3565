"""Draws the pictures of the README and of docs/mayr.md."""

from __future__ import annotations

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from draw_world import draw, harness

if __name__ == "__main__":
    harness.start_qgis()
    for name, meridian in (("mayr", 150), ("tissot", 0)):
        land = harness.run(
            "harita:reprojecttomayr", INPUT=harness.world_map(), CENTRAL_MERIDIAN=meridian
        )["OUTPUT"]
        draw(land, harness.ROOT / "docs" / "images" / f"{name}.png", 1000, name == "tissot")
    harness.finish()
