import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def run():
    """Run a command and return what it printed. If it fails, so does the test, with its output."""

    def run(*command, cwd=ROOT, **options):
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, **options)
        if done.returncode:
            words = " ".join(map(str, command))
            pytest.fail(f"{words}\n{done.stdout}{done.stderr}", pytrace=False)
        return done.stdout

    return run


@pytest.fixture
def checkout(tmp_path):
    """A copy of the work tree as it is now, committed or not, without what git ignores."""
    ignored = [line.strip("/") for line in (ROOT / ".gitignore").read_text().split()]
    skip = shutil.ignore_patterns(".git", *ignored)
    return shutil.copytree(ROOT, tmp_path / "checkout", symlinks=True, ignore=skip)
