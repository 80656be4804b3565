"""Inline SVG for reports. Coordinates are pixels, y down; text is escaped here."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

from ...core.arrays import Array


class Drawing:
    """Keyword arguments are SVG attributes, with ``_`` for ``-``: ``stroke_width=2``."""

    def __init__(self, width: float, height: float) -> None:
        self.width = width
        self.height = height
        self._elements: list[str] = []

    def path(self, lines: Iterable[Array], closed: bool = False, **style: object) -> None:
        """One path of several lines or rings, each an array of shape (n, 2)."""
        end = "Z" if closed else ""
        data = "".join(
            "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in line.tolist()) + end
            for line in lines
            if len(line)
        )
        self._add("path", {"d": data, "fill": "none", "fill_rule": "evenodd", **style})

    def circle(self, x: float, y: float, radius: float, **style: object) -> None:
        self._add("circle", {"cx": f"{x:.1f}", "cy": f"{y:.1f}", "r": radius, **style})

    def text(self, x: float, y: float, text: str, **style: object) -> None:
        self._add("text", {"x": f"{x:.1f}", "y": f"{y:.1f}", "font_size": 11, **style}, text)

    def markup(self) -> str:
        size = f'width="{self.width:g}" height="{self.height:g}"'
        box = f'viewBox="0 0 {self.width:g} {self.height:g}"'
        return f'<svg {size} {box} font-family="sans-serif">{"".join(self._elements)}</svg>'

    def _add(self, tag: str, attributes: dict[str, object], text: str = "") -> None:
        pairs = (f'{k.replace("_", "-")}="{escape(str(v))}"' for k, v in attributes.items())
        self._elements.append(f"<{tag} {' '.join(pairs)}>{escape(text)}</{tag}>")
