"""The command line: in a process of its own where that matters, and otherwise through main."""

import json
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import h5py
import numpy as np
import pytest

import fourierident as fi
from fourierident.cli import main

SHARED = Path(__file__).resolve().parents[2] / "shared" / "bench" / "files"
TRUTH = {"u_x": -1.0, "u_xx": 0.1}


def waves(seed=0):
    """An exact solution of u_t = -u_x + 0.1 u_xx, with a little noise."""
    rng = np.random.default_rng(seed)
    x, t = np.arange(64) * 2 * np.pi / 64, np.linspace(0, 2, 50)
    u = sum(
        np.exp(-0.1 * k**2 * t) * np.sin(k * (x[:, None] - t) + rng.uniform(0, 6))
        for k in range(1, 7)
    )
    return u + 0.005 * rng.standard_normal(u.shape), x, t


@pytest.fixture(autouse=True)
def recording(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    u, x, t = waves()
    np.savez("run.npz", level=u.T, x=x, time=t)


@pytest.fixture
def found(capsys):
    def run(*arguments):
        assert main([*map(str, arguments), "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


def coefficients(result, field="u"):
    return result["equations"][field]["coefficients"]


def process(*arguments, **environment):
    command = [sys.executable, "-m", "fourierident", *arguments]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | environment)


def test_prints_the_equation_and_what_was_read_even_in_ascii():
    done = process("run.npz", PYTHONIOENCODING="ascii")
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith("u_t = ") and "std. error" in done.stdout
    assert "'level' (50 x 64), with axes (t, x)" in done.stdout


def test_json_is_all_of_stdout_and_loads_back():
    done = process("run.npz", "--json", "--plot")
    assert done.returncode == 0, done.stderr
    result = json.loads(done.stdout)
    assert coefficients(result) == pytest.approx(TRUTH, rel=0.01)
    assert result["equations"]["u"]["stderr"].keys() == TRUTH.keys()
    assert result["warnings"] == []
    assert fi.Result.from_json(done.stdout).coefficients == coefficients(result)
    assert Path("run-equation.png").read_bytes().startswith(b"\x89PNG")
    assert sorted(os.listdir()) == ["run-equation.png", "run.npz"]


SLOW = """
import sys, time
from fourierident.cli import main
from fourierident.refined import method

search = method.search
method.search = lambda *arguments: time.sleep(2.6) or search(*arguments)
sys.exit(main(["run.npz"]))
"""


@pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")
def test_a_slow_call_draws_a_bar_on_a_terminal_and_none_into_a_pipe(monkeypatch):
    import termios

    monkeypatch.delenv("TQDM_DISABLE", raising=False)
    command = [sys.executable, "-c", SLOW]
    piped = subprocess.run(command, capture_output=True, check=True)
    assert piped.stderr == b"" and piped.stdout.startswith(b"u_t = ") and b"\r" not in piped.stdout
    screen, terminal = os.openpty()
    with open(screen, "rb", buffering=0) as shown, open(terminal, "wb") as stderr:
        termios.tcsetwinsize(terminal, (24, 80))
        watched = subprocess.run(command, stdout=subprocess.PIPE, stderr=stderr, check=True)
        os.set_blocking(screen, False)
        assert b"Identifying" in (shown.read(4096) or b"")
    assert watched.stdout == piped.stdout


def test_bad_input_ends_the_process_with_one_line():
    done = process("absent.csv", "--json")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)


def test_help_has_examples(capsys):
    with pytest.raises(SystemExit) as stop:
        main(["--help"])
    assert stop.value.code == 0
    assert "fourierident run.mat" in capsys.readouterr().out


def test_options_reach_the_method(found):
    assert found("run.npz", "--method", "paper")["equations"]["u"]["stderr"] is None
    assert found("run.npz", "--periodic", "no")["periodic"] == [False]
    assert coefficients(found("run.npz", "--field", "h=level"), "h").keys() == {"h_x", "h_xx"}
    assert "u_x" not in coefficients(found("run.npz", "--terms", "u,u_x,u_xx", "--forbid", "u_x"))
    assert "u" in coefficients(found("run.npz", "--require", "u"))
    small = found("run.npz", "--max-power", 1, "--max-derivative", 2, "--time-order", 2)
    names = small["dictionary"]  # wider terms may join, but only within the limits
    assert names[:5] == ["1", "u", "u_x", "u_xx", "u_t"]
    assert not any("^" in name or "xxx" in name for name in names)


def test_assumptions_are_warnings_until_options_settle_them(found):
    u, x, t = waves()
    np.save("bare.npy", u)
    doubts = " ".join(found("bare.npy")["warnings"])
    assert all(option in doubts for option in ("--axes", "--dx", "--dt"))
    np.save("bare.npy", u.T)
    result = found("bare.npy", "--axes", "tx", "--dx", x[1], "--dt", t[1])
    assert coefficients(result) == pytest.approx(TRUTH, rel=0.01)
    assert result["warnings"] == []


def test_several_files_are_runs_of_one_equation(found):
    u, x, t = waves(seed=1)
    rows = [(x[i], t[n], u[i, n]) for i, n in np.ndindex(u.shape)]
    np.savetxt("second.txt", rows, header="x t u")
    one, both = found("run.npz"), found("run.npz", "second.txt")
    assert coefficients(both) == pytest.approx(TRUTH, rel=0.01)
    assert both["equations"]["u"]["stderr"]["u_x"] < one["equations"]["u"]["stderr"]["u_x"]


def long_table(name, header, scale=1):
    u, x, t = waves()
    rows = [(x[i], scale * t[n], u[i, n], -u[i, n]) for i, n in np.ndindex(u.shape)]
    np.savetxt(name, rows, delimiter=",", header=header, comments="")
    return name


def test_units_reach_the_output_and_runs_are_converted(found):
    slow = long_table("s.csv", "x (mm),t (s),u (K),error")
    fast = long_table("ms.csv", "x (mm),t (ms),u (K),error", scale=1000)
    result = found(slow, fast)
    assert coefficients(result) == pytest.approx(TRUTH, rel=0.01)
    assert result["equations"]["u"]["units"] == {"u_x": "mm/s", "u_xx": "mm²/s"}
    assert "mm^2/s) u_xx" in process(slow, PYTHONIOENCODING="ascii").stdout


def test_a_loggers_uneven_probes_give_an_equation_with_units(capsys):
    """Heat waves in soil with a diffusivity of 0.005 cm²/s, logged every half hour for ten days."""
    depths, seconds = np.array([2, 5, 10, 16, 25, 40]), 1800 * np.arange(480)
    cycles = [(size, 2j * np.pi / (86400 * days)) for size, days in [(5, 1), (2, 0.5), (3, 4.3)]]
    heat = sum(a * np.exp(w * seconds - np.sqrt(w / 0.005) * depths[:, None]) for a, w in cycles)
    soil = 15 + heat.real + 0.02 * np.random.default_rng(0).standard_normal(heat.shape)
    lines = ["Plot 4", "site,Date,Time,battery (V)," + ",".join(f"T{d}cm (°C)" for d in depths)]
    for when, frame in zip((np.datetime64("2024-05-08T00:00:00") + seconds).tolist(), soil.T):
        lines.append(f"north,{when:%d/%m/%Y,%H:%M},12.6," + ",".join(f"{v:.3f}" for v in frame))
    Path("soil.csv").write_text("\n".join(lines), encoding="cp1252")
    assert main(["soil.csv"]) == 0
    said = capsys.readouterr().out
    equation = re.match(r"u_t = \((\S+) cm²/s\) u_xx\n", said)
    assert equation and float(equation[1]) == pytest.approx(0.005, rel=0.05), said


def test_the_option_that_a_message_suggests_works_as_printed(found, capsys):
    name = long_table("two.csv", "x,t,c (Re=100 $HOME),c (Re=200 $HOME)")
    assert main([name]) == 2
    suggested = re.search(r"\((--field .*?)\), or read", capsys.readouterr().err)[1]
    assert coefficients(found(name, *shlex.split(suggested))) == pytest.approx(TRUTH, rel=0.01)


def test_a_file_that_another_program_is_writing_is_not_called_damaged():
    with h5py.File("open.h5", "w", locking=True) as file:
        file["u"] = waves()[0]
        file.flush()
        said = process("open.h5", HDF5_USE_FILE_LOCKING="TRUE").stderr
    assert "open for writing" in said and "damaged" not in said


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("", "FILE"),
        (".", "folder"),
        ("run.npz --fild u", "--fild"),
        ("run.npz --field eta", "'level'"),
        ("run.npz --dt -1", "positive"),
        ("run.npz --dt nan", "positive"),
        ("run.npz --dy 1", "no y axis"),
        ("run.npz --axes xt", "does not fit"),
        ("run.npz --units x", "x=mm"),
        ("run.npz --units y=m", "any of x, t, u"),
        ("run.npz --sheet Data", "not a workbook"),
        ("run.npz --x 3,8,13", "x has 3 points"),
        ("run.npz --method best", "best"),
        ("run.npz --periodic maybe", "maybe"),
        ("run.npz --terms u_q", "u_q"),
        ("run.npz --plot figure.doc", ".png"),
        ("run.npz --plot nowhere/figure.png", "folder"),
    ],
)
def test_bad_input_gets_one_line_that_names_the_cause(arguments, cause, capsys):
    assert main(arguments.split()) == 2
    out, error = capsys.readouterr()
    assert not out and error.count("\n") == 1 and cause in error


def test_a_missing_extra_names_its_install_command(capsys, monkeypatch):
    Path("run.h5").write_bytes(b"\x89HDF\r\n\x1a\n" + bytes(100))
    monkeypatch.setitem(sys.modules, "h5py", None)
    assert main(["run.h5"]) == 2
    assert 'pip install ".[hdf5]"' in capsys.readouterr().err
    with ZipFile("run.xlsx", "w") as archive:
        archive.writestr("xl/workbook.xml", "")
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    assert main(["run.xlsx"]) == 2
    assert 'pip install ".[excel]"' in capsys.readouterr().err


@pytest.mark.parametrize("target", ["data.png", "sub/../data.png", "soft.png", "hard.png", ""])
def test_the_figure_never_replaces_the_input(target, capsys):
    source = Path("run.npz").rename("data.png")
    before = source.read_bytes()
    Path("sub").mkdir()
    Path("soft.png").symlink_to(source)
    Path("hard.png").hardlink_to(source)
    Path("data-equation.png").symlink_to(source)
    assert main([str(source.absolute()), "--plot", *target.split()]) == 2
    assert "overwrite the input" in capsys.readouterr().err
    assert source.read_bytes() == before


def test_text_from_a_file_cannot_steer_the_terminal(capsys):
    u, x, t = waves()
    rows = [(x[i], t[n], u[i, n]) for i, n in np.ndindex(u.shape)]
    np.savetxt("odd.csv", rows, delimiter=",", header="x,t,u (\x1bc)", comments="")
    assert main(["odd.csv"]) == 0
    assert "\x1b" not in capsys.readouterr().out


@pytest.mark.skipif(not SHARED.is_dir(), reason="the shared benchmark files are absent")
@pytest.mark.parametrize(
    "name, terms",
    [
        ("KS.mat", {"u": {"u_xx", "u_xxxx", "(u^2)_x"}}),
        ("KdV.mat", {"u": {"u_xxx", "(u^2)_x"}}),
        ("NLS.mat", {"u": {"v_xx", "u^2*v", "v^3"}, "v": {"u_xx", "u*v^2", "u^3"}}),
        ("Burgers2D.mat", {"u": {"u_xx", "u_yy", "(u^2)_x", "(u^2)_y"}}),
        ("convection_diffusion.mat", {"u": {"u_x", "u_xx"}}),
    ],
)
def test_other_peoples_files_need_no_options(name, terms, found):
    result = found(SHARED / name)
    assert {field: set(coefficients(result, field)) for field in result["equations"]} == terms
