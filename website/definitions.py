"""Show exported cells as named, linkable definitions."""

import ast
from collections import Counter
from collections.abc import Mapping

from nbformat import NotebookNode

from .notebooks import DIRECTIVE, directives

EXPORTS = {"export", "exports", "exporti"}
SHOWN_WHOLE = 22  # lines; a longer definition shows its signature, and its body is folded
_Definition = ast.FunctionDef | ast.ClassDef


def module_of(notebook: NotebookNode) -> str:
    found = (directives(cell).get("default_exp") for cell in notebook.cells)
    return next((f"fourierident.{name}" for name in found if name), "")


def _public(cell: NotebookNode) -> list[_Definition]:
    if not directives(cell).keys() & {"export", "exports"} or "hide" in directives(cell):
        return []
    body = ast.parse(cell.source).body
    return [node for node in body if isinstance(node, _Definition) and node.name[0] != "_"]


def _first_line(node: ast.stmt) -> int:
    """Where a statement starts, decorators included, counted from 0."""
    return min(part.lineno for part in [node, *getattr(node, "decorator_list", [])]) - 1


def _signature(node: _Definition, lines: list[str]) -> list[str]:
    """A definition as written, comments included, without bodies or private members."""
    first = node.body[0]
    if isinstance(node, ast.FunctionDef):
        end = first.end_lineno if ast.get_docstring(node) else _first_line(first)
        return lines[_first_line(node) : end]
    shown = lines[_first_line(node) : _first_line(first)]
    for member in node.body:
        if not isinstance(member, ast.FunctionDef):
            shown += lines[member.lineno - 1 : member.end_lineno]
        elif member.name[0] != "_" or member.name == "__init__":
            shown += ["", *_signature(member, lines)]
    return shown


def _code(source: str, summary: str = "") -> str:
    fold = f' .cell-code code-fold="true" code-summary="{summary}"' if summary else ""
    return f"````{{.python{fold}}}\n{source}\n````"


def _bound_names(body: list[ast.stmt]) -> list[str]:
    bound = []
    for node in body:
        if isinstance(node, _Definition):
            bound.append(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            parts = (part for part in ast.walk(node) if isinstance(part, ast.Name))
            bound += [next(parts).id]
    return bound


def _helper(source: str) -> str:
    """Private code, folded. A cell of imports and aliases has nothing to read, and is left out."""
    body = ast.parse(source).body
    imports = [node for node in body if isinstance(node, ast.Import | ast.ImportFrom)]
    if imports and all(node in imports or isinstance(node, ast.Assign) for node in body):
        return ""
    bound = list(dict.fromkeys(_bound_names(body)))
    summary = ", ".join(bound[:3]) + (", …" if len(bound) > 3 else "")
    return f"::: {{.helper}}\n{_code(source, f'Source of {summary}' if bound else 'Source')}\n:::"


def definition_markdown(cell: NotebookNode, module: str) -> str:
    """An exported cell for the reader: public definitions in a card, anything else folded."""
    source = DIRECTIVE.sub("", cell.source).strip()
    public = _public(cell)
    if not public:
        return _code(source) if "exports" in directives(cell) else _helper(source)
    labels = ", ".join(f'<b id="def-{node.name}">{node.name}</b>' for node in public)
    parts = [f'```{{=html}}\n<div class="definition-name">{module}.{labels}</div>\n```']
    if source.count("\n") < SHOWN_WHOLE or "exports" in directives(cell):
        parts.append(_code(source))
    else:
        lines = cell.source.splitlines()
        parts.append(_code("\n\n".join("\n".join(_signature(node, lines)) for node in public)))
        parts.append(_code(source, "Whole source"))
    return "\n\n".join(["::: {.definition}", *parts, ":::"])


def _inner_names(node: _Definition) -> set[str]:
    """The names of a definition's arguments, and of a class's members."""
    members = _bound_names(node.body) if isinstance(node, ast.ClassDef) else []
    return {*members, *(part.arg for part in ast.walk(node) if isinstance(part, ast.arg))}


def symbols(notebooks: Mapping[str, NotebookNode]) -> dict[str, str]:
    """Where each name links to. A bare name links only if it can mean nothing else."""
    found, taken = [], set()
    for page, notebook in notebooks.items():
        module = module_of(notebook)
        for cell in notebook.cells:
            for node in _public(cell):
                found.append((module, node.name, f"/{page}.html#def-{node.name}"))
                taken |= _inner_names(node)
    counts = Counter(name for _, name, _ in found)
    links: dict[str, str] = {}
    for module, name, target in found:
        short = module.removeprefix("fourierident.")
        forms = [f"{module}.{name}", f"{short}.{name}", f"fi.{short.split('.')[-1]}.{name}"]
        if counts[name] == 1:
            forms += [f"fi.{name}"] if name in taken else [f"fi.{name}", name]
        links |= dict.fromkeys(forms, target)
    return links
