"""Each warning has a stable name, and one entry on the trust page."""

import ast
import json
import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def names_in(source):
    """The first argument of each `warning(...)`, and the name that ends any sentence."""
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Call(
                func=ast.Name("warning") | ast.Attribute(attr="warning"), args=[name, *_]
            ):
                assert isinstance(name, ast.Constant), f"spell out {ast.unparse(name)}"
                yield name.value
            case ast.Constant(str(text)):
                yield from re.findall(r"(?:^|\. )\[([a-z-]{4,})\]$", text.lstrip())


def test_both_ways_to_name_a_warning_are_seen():
    source = 'warning("a-b", "Text.")\nf"{note} [guessed]"\n"Text. [c-de]"\n"list[float]"'
    assert sorted(names_in(source)) == ["a-b", "c-de", "guessed"]


def test_each_warning_has_one_entry_on_the_trust_page_and_each_entry_a_warning():
    files = (ROOT / "fourierident").rglob("*.py")
    names = {name for file in files for name in names_in(file.read_text())}
    assert names >= {"coarse-grid", "ends-do-not-meet", "dropped-term", "assumed"}
    cells = json.loads((ROOT / "nbs/docs/trust.ipynb").read_text())["cells"]
    page = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown")
    entries = re.findall(r"^#### `(.+)` \{#(.+)\}$", page, re.MULTILINE)
    assert sorted(entries) == [(name, name) for name in sorted(names)]
