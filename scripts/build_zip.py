"""Builds dist/harita-<version>.zip, for *Install from ZIP*. Usage: build_zip.py [folder]"""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONTENT = (
    "metadata.txt",
    "LICENSE",
    "README.md",
    "CHANGELOG.md",
    "__init__.py",
    "plugin.py",
    "core/**/*.py",
    "algorithms/**/*.py",
    "ui/**/*.py",
    "i18n/*.qm",
    "resources/**/*.*",
    "docs/**/*.*",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"harita-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for pattern in CONTENT:
            for path in sorted(ROOT.glob(pattern)):
                archive.write(path, f"harita/{path.relative_to(ROOT).as_posix()}")
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
