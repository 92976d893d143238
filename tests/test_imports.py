"""Imports run one way."""

import ast
from importlib.util import resolve_name
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
# Each part of the default method imports only from those before it.
ORDER = [
    "constants",
    "model",
    "sparse",
    "denoise",
    "sampling",
    "features",
    "regions",
    "energy",
    "functions",
    "rows",
    "probes",
    "force",
    "report",
    "method",
]
# The two kinds of evidence do not know each other, and the report knows neither.
BARRED = {"probes": {"rows", "energy", "functions"}, "report": {"rows", "probes", "force"}}


def imported(source, package):
    """The full name of everything that some source imports, inside functions too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


def imports():
    """Pairs of a module of the package, and a name that it imports."""
    for file in sorted((ROOT / "fourierident").rglob("*.py")):
        parts = file.relative_to(ROOT).with_suffix("").parts
        for name in imported(file.read_text(), ".".join(parts[:-1])):
            yield ".".join(parts), name


def part(name):
    """The part of the default method that a name is in, if any."""
    return name.split(".")[2] if name.startswith("fourierident.refined.") else None


def test_every_form_of_import_is_seen():
    source = "import a.b\nfrom .. import rows\ndef f():\n    from .c import d"
    assert set(imported(source, "top.own")) == {"a.b", "top.rows", "top.own.c.d"}


def test_each_part_of_the_default_method_imports_only_from_those_before_it():
    pairs = [(module, name) for module, name in imports() if part(module) and part(name)]
    assert {part(name) for pair in pairs for name in pair} == set(ORDER)
    wrong = [
        f"{module} imports {name}"
        for module, name in pairs
        if ORDER.index(part(name)) > ORDER.index(part(module))
        or part(name) in BARRED.get(part(module), ())
    ]
    assert wrong == []


def test_nothing_imports_compat_but_the_line_that_installs_it():
    compat = "fourierident.compat"
    users = [(m, name) for m, name in imports() if name.startswith(compat) and compat not in m]
    assert users == [("fourierident.__init__", "fourierident.compat.moved.install")]
