"""Each notebook holds the tests of what it defines. Here each one runs in a kernel of its own."""

import pytest

from website import checks, notebooks

LARGEST = 700_000  # bytes; outputs are stored, so figures must stay small
STAGES = {"01_features", "02_denoise", "03_regions", "04_sparse", "05_energy"}


@pytest.mark.parametrize("name", notebooks.names())
def test_notebook(name):
    notebook = notebooks.load(name)
    try:
        notebooks.run(name, notebook.cells)
    except notebooks.SiteError as error:
        raise pytest.fail.Exception(str(error), pytrace=False) from None
    assert checks.stray_output({name: notebook}) == []


def test_the_stage_notebooks_are_found():
    assert set(notebooks.names()) >= STAGES


def test_stored_notebooks_are_small_and_hold_no_errors_or_widget_state():
    for name in notebooks.names():
        notebook = notebooks.load(name)
        outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
        assert (notebooks.NBS / f"{name}.ipynb").stat().st_size < LARGEST, name
        assert not any(output.output_type == "error" for output in outputs), name
        assert "widgets" not in notebook.metadata, name
