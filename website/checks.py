"""What makes a built site wrong. Each check returns one line for each fault."""

from collections.abc import Iterator, Mapping
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

from nbformat import NotebookNode

from .notebooks import directives


def sidebar_pages(entry: object) -> Iterator[str]:
    """The notebooks named anywhere in a sidebar, in order, without their suffix."""
    if isinstance(entry, str) and entry.endswith(".ipynb"):
        yield entry.removesuffix(".ipynb")
    elif isinstance(entry, dict | list):
        for child in entry.values() if isinstance(entry, dict) else entry:
            yield from sidebar_pages(child)


def missing_from_sidebar(sidebar: object, pages: list[str]) -> list[str]:
    listed = set(sidebar_pages(sidebar))
    return [f"{page}: not in the sidebar of _quarto.yml" for page in pages if page not in listed]


def untitled(notebooks: Mapping[str, NotebookNode]) -> list[str]:
    return [
        f"{name}: the first cell must be markdown that starts with '# Title'"
        for name, notebook in notebooks.items()
        if notebook.cells[0].cell_type != "markdown" or notebook.cells[0].source[:2] != "# "
    ]


def stray_output(notebooks: Mapping[str, NotebookNode]) -> list[str]:
    return [
        f"{name}: a cell writes to stderr: {output.text.strip()[:200]}"
        for name, notebook in notebooks.items()
        for cell in notebook.cells
        for output in cell.get("outputs", [])
        if output.get("name") == "stderr" and "hide" not in directives(cell)
    ]


class _Addresses(HTMLParser):
    """The anchors of a page, the links it offers, and the files it loads."""

    def __init__(self, file: Path) -> None:
        super().__init__()
        self.anchors: set[str] = set()
        self.addresses: list[tuple[str, bool]] = []  # (address, whether the browser loads it)
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for key, value in attrs:
            if value and key == "id":
                self.anchors.add(value)
            elif value and key in ("href", "src"):
                self.addresses.append((value, tag != "a"))


def bad_links(site: Path) -> list[str]:
    """Links to a missing file or anchor, and anything loaded from another host."""
    pages = {file.resolve(): _Addresses(file) for file in site.rglob("*.html")}
    faults: dict[object, str] = {}  # by target, since a fault in the sidebar is on every page
    for file, page in sorted(pages.items()):
        name = file.relative_to(site.resolve())
        for address, loaded in page.addresses:
            url = urlsplit(address)
            if url.scheme or url.netloc:
                if loaded and url.scheme != "data":
                    faults.setdefault(address, f"{name}: loads {address} from another host")
                continue
            target = (file.parent / unquote(url.path)).resolve() if url.path else file
            if target.is_dir():
                target /= "index.html"
            if not target.is_file():
                faults.setdefault(target, f"{name}: broken link {address}")
            elif target in pages and unquote(url.fragment) not in pages[target].anchors | {""}:
                faults[target, url.fragment] = f"{name}: broken link {address} (no such heading)"
    return sorted(faults.values())
