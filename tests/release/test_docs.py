"""The manual's links lead somewhere, and it covers every algorithm."""

import re

import harness

README = harness.ROOT / "README.md"
PAGES = sorted((harness.ROOT / "docs").glob("*.md"))


def links(page):
    return re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))


def test_every_link_has_its_file_and_heading():
    for page in (README, *PAGES):
        for name, anchor in links(page):
            target = page.parent / name if name else page
            assert "://" in name or target.is_file(), (page.name, name)
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [
                    re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles
                ]


def test_the_pages_have_one_style():
    """Prose has the code's width, menu paths have ▸, and tables a spaced rule."""
    for page in (README, *PAGES):
        for line in page.read_text(encoding="utf-8").splitlines():
            assert len(line) <= 100 or line.startswith(("|", "![")), (page.name, line)
            assert not re.search(r"\*[\w ]+ → |^\|--|^```sh", line), (page.name, line)


def test_the_readme_lists_every_page_and_algorithm(plugin):
    text = README.read_text(encoding="utf-8")
    assert [page.name for page in PAGES if f"(docs/{page.name})" not in text] == []
    assert [
        item.name() for item in plugin.provider.algorithms() if f"`{item.name()}`" not in text
    ] == []
