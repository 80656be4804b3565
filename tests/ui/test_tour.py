"""The ZIP in an empty profile of the real QGIS desktop, under Xvfb. See tour.py."""

import json

import build_zip
from examples import examples, files, runs_in_background
from installs import Profile, call

import harness


def take_tour(folder, jobs, *options, thorough=True):
    """Unless it is thorough, each job runs once. The profile has one place in QGIS 3 and 4."""
    profile = Profile(folder)
    plan = {"zip": str(build_zip.build(folder)), "jobs": {}, "thorough": thorough}
    for name, parameters in jobs.items():
        rows = [folder / name / row for row in "12"]
        for row in rows:
            row.mkdir(parents=True)
        plan["jobs"][name] = {"parameters": parameters, "batch": [files(name, row) for row in rows]}
    (folder / "plan.json").write_text(json.dumps(plan))
    # A first start would ask the network for news and updates, and the user about old settings.
    settings = folder / "defaults.ini"
    settings.write_text(
        "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
        "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
        "plugin_installer\\checkOnStart=false\n"
        "[plugin-manager]\nautomatically-check-for-updates=false\n"
        "[migration]\nsettings=false\n[PythonPlugins]\nprocessing=true\n"
    )
    call(
        *("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24"),
        *("qgis", "--nologo", "--noversioncheck", "--globalsettingsfile", settings, *options),
        *("--code", harness.ROOT / "tests" / "tour.py"),
        env={**profile.environment, "QT_QPA_PLATFORM": "xcb", "HARITA_TOUR": str(folder)},
        cwd=folder,
    )
    seen = json.loads((folder / "tour.json").read_text())
    assert seen["errors"] == [], seen["errors"][0]
    return seen


def test_a_turkish_user(tmp_path):
    jobs = examples(tmp_path)
    seen = take_tour(
        tmp_path,
        {name: jobs[name] for name in ("tripoint", "sheettomayr")},
        "--lang",
        "tr",
        thorough=False,
    )
    assert seen["menu"][:2] == ["Franz Mayr haritası…", "Üçlü nokta aracı"]
    assert list(seen["algorithms"]["tripoint"]["runs"][0]["layers"]) == [
        "Eşit uzaklıktaki noktalar"
    ]
    assert "Coğrafi ağ" in seen["algorithms"]["sheettomayr"]["runs"][0]["layers"]


def test_a_new_user(tmp_path):
    jobs = examples(tmp_path)
    seen = take_tour(tmp_path, jobs)
    for name, parameters in jobs.items():
        used = seen["algorithms"][name]
        first, *others = used["runs"]
        assert first["ok"] and first["background"] == runs_in_background(name), used["log"]
        assert first["layers"] and all(first["layers"].values()), used["log"]
        reads_features = any(
            str(value).endswith((".gpkg", ".fgb", ".csv")) for value in parameters.values()
        )
        assert others == [first] and used["selected"] == reads_features, name
        assert used["help"], name
        assert used["batch"] and all(used["batch"]), name
    assert seen["crs"] == "Franz Mayr (central meridian 35)"
    assert seen["circle"] > 700
    assert seen["opened"].startswith("harita:")
    assert "Harita" in seen["menus_with"]
    assert seen["menus_after"] == seen["menus_before"]
