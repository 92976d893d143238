"""Find the notebooks and run them."""

import ast
import hashlib
import json
import os
import re
import subprocess
import time
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError
from nbformat import NotebookNode

ROOT = Path(__file__).resolve().parents[1]
NBS = ROOT / "nbs"
CACHE = ROOT / "_proc" / "website"
DIRECTIVE = re.compile(r"^# ?\| *([\w-]+):? *(.*)\n?", re.MULTILINE)
PROGRESS = re.compile(r"\r[^\r\n]*|\x1b\[A")  # a line drawn over, or a move up to one
ONE_THREAD = {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")}


class SiteError(Exception):
    """A reason why the build cannot go on, worded for the person who started it."""


def names() -> list[str]:
    """Every notebook, as its path under nbs/ without the suffix."""
    paths = (path.relative_to(NBS).with_suffix("") for path in NBS.rglob("*.ipynb"))
    return sorted(p.as_posix() for p in paths if not any(part[0] in "._" for part in p.parts))


def load(name: str) -> NotebookNode:
    return nbformat.read(NBS / f"{name}.ipynb", as_version=4)


def directives(cell: NotebookNode) -> dict[str, str]:
    """The `#| key: value` lines of a code cell."""
    return dict(DIRECTIVE.findall(cell.source)) if cell.cell_type == "code" else {}


def _only_progress(output: NotebookNode) -> bool:
    """Whether an output is just a progress bar, which shows or not with the machine's speed."""
    return output.get("name") == "stderr" and not PROGRESS.sub("", output.text).strip()


def _joined(outputs: Iterable[NotebookNode]) -> list[NotebookNode]:
    """Outputs with each run of printed text in one piece."""
    joined: list[NotebookNode] = []
    for output in outputs:
        if joined and "name" in output and joined[-1].get("name") == output.name:
            joined[-1].text += output.text
        else:
            joined.append(output)
    return joined


def run(name: str, cells: list[NotebookNode], *, static: bool = False) -> None:
    """Run cells in a new kernel, in the notebook's folder, and replace their outputs."""
    wanted = [c for c in cells if c.cell_type == "code" and directives(c).get("eval") != "false"]
    notebook = nbformat.v4.new_notebook()
    notebook.cells = wanted
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        timeout=600,
        record_timing=False,
        store_widget_state=False,
        resources={"metadata": {"path": str((NBS / name).parent)}},
        extra_arguments=["--InlineBackend.figure_formats=retina"] if static else [],
    )
    environment = os.environ | ONE_THREAD
    environment["FOURIERIDENT_STATIC"] = "1" if static else ""
    environment.pop("MPLBACKEND", None)
    try:
        client.execute(env=environment, stderr=subprocess.DEVNULL)
    except CellExecutionError as error:
        report = re.sub(r"\x1b\[[0-9;]*m", "", str(error))
        raise SiteError(f"nbs/{name}.ipynb failed.\n{report}") from None
    for cell in wanted:
        cell.outputs = _joined(o for o in cell.outputs if not _only_progress(o))


@cache
def _inputs_digest() -> str:
    """A hash of what a page's outputs depend on, besides its own code."""
    digest = hashlib.sha256()
    for folder in ("fourierident", "studies", "benchmarks"):
        for path in sorted((ROOT / folder).rglob("*")):
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(path.read_bytes())
    return digest.hexdigest()


def executed(name: str) -> NotebookNode:
    """The notebook with fresh outputs. Hidden cells are tests, so only their imports run."""
    notebook = load(name)
    cells = [cell for cell in notebook.cells if cell.cell_type == "code"]
    for cell in cells:
        if "hide" in directives(cell) and not directives(cell).keys() & {"export", "exporti"}:
            body = ast.parse(re.sub(r"(?m)^[%!].*", "", cell.source)).body
            imports = [node for node in body if isinstance(node, ast.Import | ast.ImportFrom)]
            cell.source = "\n".join(["#| hide", *map(ast.unparse, imports)])

    key = hashlib.sha256(repr([_inputs_digest(), *(c.source for c in cells)]).encode()).hexdigest()
    file = CACHE / f"{name}.json"
    saved = json.loads(file.read_text()) if file.exists() else {}
    if saved.get("key") == key:
        for cell, outputs in zip(cells, saved["outputs"]):
            cell.outputs = nbformat.from_dict(outputs)
        return notebook

    start = time.perf_counter()
    run(name, cells, static=True)
    print(f"ran {name} in {time.perf_counter() - start:.0f} s", flush=True)
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps({"key": key, "outputs": [cell.outputs for cell in cells]}))
    return notebook
