"""Takes the pictures of docs/desktop.md from the tests' tour of the real QGIS desktop."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        tour = ["tests/ui/test_tour.py::test_a_new_user", f"--basetemp={folder}"]
        os.environ["HARITA_PICTURES"] = "1"
        subprocess.run([sys.executable, "-m", "pytest", *tour], cwd=ROOT, check=True)
        for name in ("mayr-dialog.png", "tripoint-tool.png"):
            shutil.copy(next(Path(folder).glob(f"*/{name}")), ROOT / "docs" / "images")
