"""The site's builder notices each kind of fault, and shows definitions as they are written."""

from nbformat import v4

from website import checks, notebooks
from website.definitions import SHOWN_WHOLE, definition_markdown, symbols


def test_broken_links_and_outside_files_are_reported(tmp_path):
    (tmp_path / "a").mkdir()
    (tmp_path / "index.html").write_text('<h2 id="here"></h2><a href="https://example.org">')
    (tmp_path / "a" / "page.html").write_text(
        '<a href="../"><a href="../index.html#here"><a href="../index.html#gone">'
        '<a href="lost.html"><script src="https://example.org/a.js"></script>'
    )
    assert checks.bad_links(tmp_path) == [
        "a/page.html: broken link ../index.html#gone (no such heading)",
        "a/page.html: broken link lost.html",
        "a/page.html: loads https://example.org/a.js from another host",
    ]


def test_a_page_missing_from_the_sidebar_is_reported():
    sidebar = {"contents": [{"section": "S", "contents": ["a.ipynb", {"href": "b/c.ipynb"}]}]}
    faults = checks.missing_from_sidebar(sidebar, ["a", "b/c", "d"])
    assert [fault.split(":")[0] for fault in faults] == ["d"]


def test_a_warning_and_a_missing_title_are_reported():
    cell = v4.new_code_cell("1", outputs=[v4.new_output("stream", name="stderr", text="Careful")])
    pages = {"a": v4.new_notebook(cells=[cell])}
    assert "Careful" in checks.stray_output(pages)[0]
    assert "# Title" in checks.untitled(pages)[0]


def test_a_long_definition_shows_its_commented_signature_first():
    signature = 'def f(\n    a: int,  # the size\n) -> int:\n    "Doubles."'
    cell = v4.new_code_cell("#| export\n" + signature + "\n    a *= 1" * SHOWN_WHOLE)
    shown, folded = definition_markdown(cell, "m").split("code-fold")
    assert signature in shown and "a *= 1" not in shown and "a *= 1" in folded


def test_a_name_that_is_also_an_argument_links_only_in_full():
    sources = [
        "#| default_exp m",
        "#| export\ndef fit(search): ...",
        "#| export\ndef search(): ...",
    ]
    links = symbols({"p": v4.new_notebook(cells=list(map(v4.new_code_cell, sources)))})
    assert links["fit"] == "/p.html#def-fit" and "m.search" in links and "search" not in links


def test_a_run_drops_progress_bars_but_keeps_warnings():
    bar = "from tqdm import trange\nfor i in trange(2):\n    print(i, flush=True)"
    cells = [v4.new_code_cell(bar), v4.new_code_cell("import warnings\nwarnings.warn('Careful')")]
    notebooks.run("index", cells)
    assert [output.text for output in cells[0].outputs] == ["0\n1\n"]
    assert "Careful" in cells[1].outputs[0].text
