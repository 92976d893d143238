"""The whole build."""

import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml
from nbformat import NotebookNode
from smalldocs import layout
from smalldocs.config import BuildError
from smalldocs.config import load as load_project
from smalldocs.site import Site

from . import checks, katex
from .definitions import symbols
from .notebooks import NBS, ROOT, SiteError, executed, load, names
from .pages import Figures, page

KATEX = "site_libs/katex"
WORKERS = min(4, os.cpu_count() or 1)  # kernels at once


def _notebooks(only: list[str] | None) -> dict[str, NotebookNode]:
    pages = names()
    chosen = [name.removeprefix("nbs/").removesuffix(".ipynb") for name in only or []]
    if unknown := sorted(set(chosen) - set(pages)):
        raise SiteError(f"There is no notebook {unknown[0]}. The pages are: {', '.join(pages)}.")
    with ThreadPoolExecutor(WORKERS) as pool:
        read = pool.map(lambda n: executed(n) if only is None or n in chosen else load(n), pages)
        return dict(zip(pages, read))


def _stage(folder: Path, notebooks: dict[str, NotebookNode], config: dict) -> None:
    """Write the project that the renderer reads."""
    (folder / "_symbols.json").write_text(json.dumps(symbols(notebooks)))
    (folder / "_quarto.yml").write_text(yaml.safe_dump(config | {"smalldocs": {"linkify": True}}))
    shutil.copytree(NBS / "assets", folder / "assets")
    for name, notebook in notebooks.items():
        file = folder / f"{name}.ipynb"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(page(name, notebook, Figures(folder / "figures", name))))


def _render(folder: Path, out: Path) -> list[str]:
    layout.KATEX = f"@root@{KATEX}"  # the renderer has one address for pages at every depth
    site = Site(load_project(folder), quiet=True)
    site.out = out
    try:
        site.build()
    except BuildError as error:
        raise SiteError(str(error)) from None
    for file in out.rglob("*.html"):
        up = "../" * (len(file.relative_to(out).parts) - 1)
        file.write_text(file.read_text(encoding="utf-8").replace("@root@", up), encoding="utf-8")
    shutil.copytree(folder / "figures", out / "figures", dirs_exist_ok=True)
    return [warning for warning in site.warnings if "broken link" not in warning]


def build(out: Path, only: list[str] | None = None) -> list[str]:
    """Write the site to `out`, and return what is wrong with it."""
    archive = katex.fetch()
    config = yaml.safe_load((ROOT / "_quarto.yml").read_text(encoding="utf-8"))
    notebooks = _notebooks(only)
    problems = checks.missing_from_sidebar(config["website"]["sidebar"], list(notebooks))
    problems += checks.untitled(notebooks) + checks.stray_output(notebooks)
    with TemporaryDirectory() as folder:
        _stage(Path(folder), notebooks, config)
        problems += _render(Path(folder), out)
    katex.unpack(archive, out / KATEX)
    return problems + checks.bad_links(out)
