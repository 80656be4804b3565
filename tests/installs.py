"""Installing the plugin into an empty profile, and running qgis_process there."""

import os
import shutil
import subprocess
import zipfile

import build_zip


def call(*command, silent=False, **options):
    done = subprocess.run(
        [str(word) for word in command],
        capture_output=True,
        encoding="utf-8",
        timeout=900,
        **options,
    )
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    assert not (silent and done.stderr), done.stderr
    return done.stdout


class Profile:
    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)
        self.environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "QT_QPA_PLATFORM": "offscreen",
            "PATH": "/usr/bin:" + os.environ["PATH"],
            "LC_ALL": "C.UTF-8",
            # As for a user, the plugin is compiled at its first start only.
            "PYTHONDONTWRITEBYTECODE": "",
        }

    def install_zip(self):
        with zipfile.ZipFile(build_zip.build(self.folder)) as archive:
            archive.extractall(self.plugins)

    def process(self, *arguments):
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        return call(program, *arguments, env=self.environment, cwd=self.folder)
