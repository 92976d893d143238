"""Turn an executed nbdev notebook into the plain notebook that the renderer reads."""

import hashlib
import re
from base64 import b64decode
from html import escape
from io import BytesIO
from pathlib import Path

import yaml
from nbformat import NotebookNode, v4
from PIL import Image

from .definitions import EXPORTS, definition_markdown, module_of
from .notebooks import directives

HEADING = re.compile(r"# (?P<title>.+)\s*(?:^> (?P<description>.+(?:\n> .+)*))?", re.MULTILINE)
WARNING = re.compile(r"^\*\*Warning:\*\* .+", re.MULTILINE)  # as a result shows one
EMBEDDED = re.compile(r"data:image/webp;base64,([\w+/=]+)")


class Figures:
    """Keeps a page's pictures as files, so that the page itself loads at once."""

    def __init__(self, folder: Path, page: str) -> None:
        self.folder, self.prefix = folder, "../" * page.count("/") + f"{folder.name}/"
        folder.mkdir(exist_ok=True)

    def save(self, encoded: str) -> str:
        """Store a base64 image as WebP, and return its address as seen from the page."""
        data = b64decode(encoded)
        file = self.folder / f"{hashlib.sha256(data).hexdigest()[:16]}.webp"
        image = Image.open(BytesIO(data))
        if image.format == "WEBP":
            file.write_bytes(data)
        else:
            image.save(file, quality=90, method=2)
        return self.prefix + file.name


def _is_handle(output: NotebookNode) -> bool:
    """Whether an output only names the axes of a figure that is shown anyway."""
    data = output.get("data", {})
    return list(data) == ["text/plain"] and data["text/plain"].startswith("<Axes")


def _show(output: NotebookNode, figures: Figures, alt: str) -> None:
    data = output.get("data", {})
    if "text/html" in data:
        data["text/html"] = EMBEDDED.sub(lambda match: figures.save(match[1]), data["text/html"])
    elif "text/markdown" in data:
        data["text/markdown"] = WARNING.sub(r"::: {.doubt}\n\g<0>\n:::", data["text/markdown"])
    elif "image/png" in data:
        size = Image.open(BytesIO(b64decode(data["image/png"]))).size
        shown = output.metadata.get("image/png", {})
        width, height = shown.get("width", size[0]), shown.get("height", size[1])
        address = figures.save(data.pop("image/png"))
        data["text/html"] = (
            f'<a href="{address}"><img src="{address}" width="{width}" height="{height}" '
            f'alt="{escape(alt)}" class="img-fluid"></a>'
        )


def _front_matter(name: str, first: NotebookNode) -> NotebookNode:
    """Move the title, the description and any `- key: value` lines out of the first cell."""
    match = HEADING.match(first.source)
    if first.cell_type != "markdown" or not match:
        return v4.new_raw_cell(f"---\ntitle: {name}\n---")
    front = {key: text.replace("\n> ", " ") for key, text in match.groupdict().items() if text}
    rest = first.source[match.end() :].strip()
    if options := re.match(r"(?:- [\w-]+: .+\n?)+", rest):
        front |= yaml.safe_load(re.sub(r"(?m)^- ", "", options[0]))
        rest = rest[options.end() :]
    first.source = rest
    return v4.new_raw_cell(f"---\n{yaml.safe_dump(front)}---")


def page(name: str, notebook: NotebookNode, figures: Figures) -> NotebookNode:
    module = module_of(notebook)
    cells = [_front_matter(name, notebook.cells[0])]
    for cell in notebook.cells:
        marks = directives(cell)
        if marks.keys() & {"hide", "default_exp"}:
            continue
        if marks.keys() & EXPORTS:
            cell = v4.new_markdown_cell(definition_markdown(cell, module))
        elif cell.cell_type == "code":
            if cell.source.startswith("show_doc("):
                cell.source = "#| echo: false\n" + cell.source
            cell.outputs = [output for output in cell.outputs if not _is_handle(output)]
            for output in cell.outputs:
                _show(output, figures, marks.get("fig-alt", "The figure that this cell draws"))
        cells.append(cell)
    notebook.cells = cells
    return notebook
