"""Programs written against a release keep working, and what they stored still opens."""

import inspect
import json
import sys
import warnings
from importlib import import_module
from pathlib import Path

import matplotlib.pyplot as plt
import pytest

import fourierident as fi
from fourierident.compat.moved import _MOVED
from fourierident.core.records import _PATH_TAGS

RELEASED = Path(__file__).with_name("released")
NAMES = [line.split() for line in (RELEASED / "names.txt").read_text().splitlines()[1:]]


def check_arguments(value, arguments):
    """Each old way of calling binds, and by position each argument reaches its own name."""
    signature, star = inspect.signature(value), [*arguments, "*"].index("*")
    names = [name.rstrip("=") for name in arguments if name != "*"]
    needed = [name for name in names if name in arguments]
    signature.bind(**dict.fromkeys(names))
    signature.bind(**dict.fromkeys(needed))
    bound = signature.bind_partial(*names[:star]).arguments
    assert list(bound) == names[:star]


def test_every_released_name_takes_its_old_arguments_at_its_old_path():
    assert len(NAMES) > 300
    for path, *arguments in NAMES:
        module, _, name = path.rpartition(".")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            value = getattr(import_module(module), name)
        said = [str(w.message) for w in caught if str(w.message).startswith(path)]
        assert bool(said) == (name in _MOVED.get(module, ())), f"{path}: warned {said}"
        assert name in import_module(module).__all__, f"a star import would miss {path}"
        try:
            if arguments:
                check_arguments(value, arguments)
        except (TypeError, AssertionError) as error:
            pytest.fail(f"{path} no longer takes {arguments}: {error}")


def is_kept(old, new):
    """Whether everything in one JSON value is in another, which may have gained keys."""
    if isinstance(old, dict):
        if "$record" in old:  # a record that found its class is saved under that class's tag
            old = old | {"$record": _PATH_TAGS[old["$record"]]}
        return all(key in new and is_kept(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(is_kept, old, new))
    return old == new


TERMS = {
    "paper_format_1": {"u_x", "u_xx"},
    "refined_format_1": {"u_x", "u_xx"},
    "probes_format_1": {"u_xx"},
    "function_format_1": {"(a(x)*u_x)_x"},
}
RESAVE = """
import sys, fourierident
fourierident.Result.from_json(sys.argv[1]).to_json(sys.argv[2], data=True)
"""


@pytest.mark.parametrize("file", sorted(RELEASED.glob("*.json")), ids=lambda file: file.stem)
def test_a_stored_result_opens_whole(file, run, tmp_path):
    stored, again = json.loads(file.read_text()), tmp_path / "again.json"
    del stored["format_version"]
    run(sys.executable, "-c", RESAVE, file, again)  # where no record's module is imported yet
    assert is_kept(stored, json.loads(again.read_text()))
    result = fi.Result.from_json(file)
    assert result.coefficients.keys() == TERMS[file.stem]
    assert all(term in result.summary() for term in TERMS[file.stem])
    assert result.simulate().error < 0.05
    plt.close(result.plot())
