"""reprojecttomayr on many features, beside QGIS's own Reproject layer to Mollweide."""

from __future__ import annotations

import tempfile
from functools import partial

from samples import random_points, world_copies

import harness


def to_mayr(layer: object, meridian: float = 0, output: str = "memory:") -> object:
    return harness.run(
        "harita:reprojecttomayr", INPUT=layer, CENTRAL_MERIDIAN=meridian, OUTPUT=output
    )


def native(layer: object, crs: str = "ESRI:54009") -> object:
    return harness.run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs)


def main() -> None:
    harness.start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        worlds = world_copies(10, folder)
        cases = [
            ("World map, 10 copies", worlds),
            ("100,000 points, GeoPackage", random_points(100_000, folder)),
            ("100,000 points, in memory", random_points(100_000)),
            ("1,000,000 points, in memory", random_points(1_000_000)),
        ]
        rows = []
        for name, layer in cases:
            ours, theirs = harness.best_times(
                partial(to_mayr, layer),
                partial(native, layer),
                repeats=2 if layer.featureCount() > 100_000 else 7,
            )
            rows.append([name, f"{ours:.3f}", f"{theirs:.3f}", f"{ours / theirs:.2f}"])
        harness.print_table(["Input", "Harita (s)", "Reproject layer (s)", "Ratio"], rows)
        sizes = {10: worlds, 40: world_copies(40, folder)}
        memory = [
            [count, f"{harness.peak_memory(to_mayr, layer.source(), 0, f'{folder}/o.gpkg'):.0f}"]
            for count, layer in sizes.items()
        ]
        harness.print_table(["Copies of the world map, file to file", "Peak MiB added"], memory)


if __name__ == "__main__":
    main()
    harness.finish()
