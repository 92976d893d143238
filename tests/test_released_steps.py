"""The released steps of the default method still compute, when called by their old paths."""

import inspect
from dataclasses import replace
from functools import partial
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest
from scipy import ndimage

import fourierident as fi
from fourierident.compat.moved import _MOVED
from fourierident.core.dictionary import make_dictionary
from fourierident.core.terms import parse_term

pytestmark = pytest.mark.filterwarnings("ignore:fourierident.refined:DeprecationWarning")

PREFIX = "fourierident.refined."
LINES = Path(__file__).with_name("released").joinpath("names.txt").read_text().splitlines()
PATHS = [line.split()[0].removeprefix(PREFIX) for line in LINES if line.startswith(PREFIX)]
CALLED = set()


def look_up(path):
    module, name = f"{PREFIX}{path}".rsplit(".", 1)
    return getattr(import_module(module), name)


def old(path, *arguments, **options):
    """Call a released name, and remember that it was called."""
    assert path in PATHS
    value = look_up(path)(*arguments, **options)
    CALLED.add(path)
    return list(value) if inspect.isgenerator(value) else value


def term(name):
    return parse_term(name, ["u"], 1)


def asked(u, x, t, required=()):
    """The first answer of a released program: with open ends and white noise."""
    run, _ = old("prepare.without_codes", fi.Trajectory(u, x, t))
    dictionary = make_dictionary([run])
    terms = [term("u_t"), *(map(term, required) if required else dictionary.terms)]
    recording = old("prepare.prepare", run, old("units.make_scaling", [run], dictionary), [6, 1])
    question = old("answer.Question", terms, list(range(1, 1 + len(required))))
    return old("answer.ask", [recording], question)


def again(answer, recording):
    return old("answer.ask", [recording], answer.question, earlier=answer)


def said(path, answer, *more):
    """The names of the warnings that a released rule gives."""
    found = old(path, answer, old("estimate.equation_of", answer), *more)
    return [text.rpartition("[")[2].rstrip("]") for text in found]


class Program:
    """A released program's steps on periodic data with 10% noise."""

    def __init__(self):
        self.data = data = fi.datasets.load("kdv_burgers", noise=0.1, seed=100)
        self.first = first = asked(data.u, data.x, data.t)
        learnt = old("colour.relearn_noise", first.recordings[0], answers=[first])
        self.closed = old("ends.close_ends", learnt, answers=[first], periodic=[None])
        answer = old("final.confirm", old("final.final", again(first, self.closed)))
        self.answer, self.equation = old("estimate.settle", answer)


def pipeline(case):
    data, answer, equation = case.data, case.answer, case.equation
    assert equation.coefficients == pytest.approx(data.coefficients, rel=0.02)
    assert all(0 < equation.stderr[n] < 0.02 * abs(c) for n, c in data.coefficients.items())
    assert old("estimate.equation_of", answer=answer) == equation
    assert old("estimate.unexplained", answer) < 0.01
    assert old("doubts.doubts", answers=[answer], equations=[equation], changing=[True]) == []
    assert old("smoothing.sharpen", case.closed, answers=[answer]) is case.closed
    stages = old("report.stages_of", answer=answer)
    assert set(stages.candidates[stages.chosen].terms) == set(data.coefficients)
    assert {t.name for t in old("report.shares_of", answer)} == set(data.coefficients)
    noise = old("report.noise_of", answer.recordings, "u")
    assert noise.sigma == pytest.approx(np.std(data.u - data.clean), rel=0.05)
    scaling = case.closed.scaling
    values, _ = old("estimate.in_user_units", old("estimate.estimate", answer), scaling, 16)
    assert {t.name: c for t, c in values.items()} == pytest.approx(equation.coefficients)
    rough = old("estimate.coefficients_of", answer, answer.best)
    assert rough == pytest.approx(data.coefficients, rel=0.03)
    run = fi.Trajectory(data.u, data.x, data.t)
    whole = old("method.identify_refined", [run], make_dictionary([run]), periodic=True)
    assert whole.coefficients == pytest.approx(equation.coefficients, rel=0.01)


def search(case):
    system, best = case.answer.system, case.answer.best
    assert old("energy.cost", term("(u^3)_xx")) > old("energy.cost", term("u")) > 1
    assert old("energy.chance_price", 1000) == pytest.approx(np.log(1000))
    assert old("energy.excess", 100, 100) == 0 < old("energy.excess", 1000, 100)
    assert old("search.complexity", term("(u^2)_x")) == 3
    judge = partial(old, "energy.judge", system)
    fits = old("search.beam_search", system, [], judge)
    verdict = judge(fits)
    assert isinstance(verdict, look_up("search.Verdict")) and not verdict.stuck
    assert verdict.leader.columns == old("energy.rank", system, fits).fits[0].columns
    assert verdict.leader.columns == best.columns
    forced = old("search.beam_search", system, required=[1], judge=judge, seeds=[(0, 1, 2)])
    assert forced and all(1 in fit.columns for fit in forced)


def close_calls(case):
    answer, best = case.answer, case.answer.best
    assert old("final.is_trusted", answer) and old("final.finalists", answer)[0] is best
    assert old("final.final", replace(answer, whitened=None)).whitened is not None
    rivals = old("estimate.rivals", answer)
    assert rivals and all(set(best.columns) - set(f.columns) and odds > 3 for f, odds in rivals)
    [without] = old("misfit.fit_sets", answer.system, np.array([best.columns[:-1]]))
    shorter = old("final.dropping", answer, best.columns[-1], without)
    assert old("estimate.settle", shorter)[1].coefficients.keys() == {"u_xx", "u_xxx"}
    assert not old("final.is_trusted", shorter) and old("estimate.unexplained", shorter) > 0.3
    assert old("smoothing.shortfall", [shorter]) > old("smoothing.shortfall", answers=[answer]) + 1
    assert said("doubts.poor_fit", shorter, True) == ["poor-fit"]


def errors(case):
    answer, theta = case.answer, case.answer.best.theta
    terms = answer.terms(answer.best)
    residuals = [old("answer.residual_of", p, terms, theta) for p in case.closed.patches]
    assert np.mean(residuals[0].values ** 2 / residuals[0].variance) == pytest.approx(1, abs=0.2)
    rough = old("polish.sandwich", residuals, [r.chosen for r in answer.regions], terms, theta)
    fine = old("polish.polish", residuals, terms, theta)
    assert fine.theta == pytest.approx(theta, rel=0.03)
    ratio = np.sqrt(np.diag(rough.covariance) / np.diag(fine.covariance))
    assert np.all((ratio > 1) & (ratio < 10)), "the rougher fit has somewhat wider errors"
    assert old("ends.seam_mismatch", residuals[0], 0, 1.0) < 5, "periodic data has no seam"


def ends(case):
    data, worst = case.data, case.first.best.misfit / case.first.system.rows
    assert case.first.recordings[0].periods == (0,) and case.closed.periods == (len(data.x),)
    assert old("ends.reopen_ends", case.closed, [case.answer], [None], worst) is case.closed
    n = len(data.x) * 2 // 3
    opened = asked(data.u[:n], data.x[:n], data.t)
    [part], worst = opened.recordings, opened.best.misfit / opened.system.rows
    assert old("ends.close_ends", part, [opened], [None]) is part
    joined = replace(part, periods=(n,))
    forced = [again(opened, joined)]
    assert old("ends.reopen_ends", joined, forced, periodic=[None], worst=worst).periods == (0,)
    assert old("ends.reopen_ends", joined, forced, [True], worst) is joined
    [seamed] = opened.residuals(opened.terms(opened.best), opened.best.theta, [joined])
    at_seam, elsewhere = (old("ends.seam_mismatch", seamed, 0, 1.0, place) for place in (0, 0.5))
    assert at_seam > max(5, 2 * elsewhere)


def smoothing(case):
    data = case.data
    answer = asked(ndimage.gaussian_filter(data.u, 1.5), data.x, data.t)
    assert not old("report.noise_of", answer.recordings, "u").correlated
    for _ in range(3):
        answer = again(answer, old("colour.relearn_noise", answer.recordings[0], [answer]))
    assert old("report.noise_of", answer.recordings, "u").correlated
    sharp = old("smoothing.sharpen", answer.recordings[0], [answer])
    assert sharp.sharpened and old("report.notes_of", [sharp])
    before, after = (r.signals["u"].values for r in (answer.recordings[0], sharp))
    assert np.std(np.diff(after, axis=0)) > np.std(np.diff(before, axis=0))


def warnings(case):
    data, answer = case.data, case.answer
    for rule in ("other_equations", "weak_terms", "artefacts", "local_terms"):
        assert said(f"doubts.{rule}", answer) == []
    assert said("doubts.poor_fit", answer, True) == []
    assert said("doubts.poor_fit", answer, False) == ["only-noise"]
    soliton = 6 / np.cosh((data.x[:, None] - 4 - 2 * data.t) / 2**0.5) ** 2
    tied = asked(fi.add_noise(soliton, 0.05, seed=100), data.x, data.t)
    assert said("doubts.other_equations", tied) == ["other-equations"]
    spare = asked(data.u, data.x, data.t, required=[*data.coefficients, "u"])
    assert said("doubts.weak_terms", spare) == ["weak-term"]
    [doubt] = old("doubts.doubts", [spare], [old("estimate.equation_of", spare)], [True])
    assert doubt.startswith("The term u in u_t is barely significant")


def minor_terms(case):
    """A small, intricate term that the search is made to choose, on a field with one tall spot."""
    answer = case.answer
    columns = sorted([*answer.best.columns, answer.system.terms.index(term("(u^2)_xxx"))])
    [longer] = old("misfit.fit_sets", answer.system, np.array([columns]))
    answer = old("final.dropping", answer, -1, longer)
    assert said("doubts.artefacts", answer) == ["artefact"]
    assert said("doubts.local_terms", answer) == []
    equation, signal = old("estimate.equation_of", answer), case.closed.signals["u"]
    values = signal.values.copy()
    values[0, 0] = 10 * abs(values).max()
    spotted = replace(case.closed, signals={"u": replace(signal, values=values)})
    [doubt] = old("doubts.local_terms", replace(answer, recordings=[spotted]), equation)
    assert "(u^2)_xxx in u_t rests on a few extreme values" in doubt


def quality(case):
    data, rng = case.data, np.random.default_rng(0)
    for check, name, u in [
        ("coarse_grid", "coarse-grid", data.u * (-1) ** np.arange(len(data.t))),
        ("guesswork", "much-filled", np.where(rng.random(data.u.shape) < 0.35, np.nan, data.u)),
        ("poor_instrument", "saturation", np.minimum(data.u, np.quantile(data.u, 0.9))),
    ]:
        runs = [fi.Trajectory(u, data.x, data.t)]
        [recording] = old("prepare.prepare_all", runs, make_dictionary(runs), [6, 1])
        assert any(text.endswith(f"[{name}]") for text in old(f"quality.{check}", recording, "u"))
        assert old(f"quality.{check}", case.closed, "u") == []


STEPS = pipeline, search, close_calls, errors, ends, smoothing, warnings, minor_terms, quality


def test_the_released_steps_compute_and_none_that_compat_serves_is_left_out():
    case = Program()
    for step in STEPS:
        step(case)
    homes = {
        f"{module}.{name}".removeprefix(PREFIX): home
        for module, names in _MOVED.items()
        for name, (home, _) in names.items()
    }
    served = {path for path in PATHS if homes.get(path, "").startswith("fourierident.compat")}
    functions = {path for path in served if inspect.isfunction(look_up(path))}
    assert len(functions) > 20
    assert functions - CALLED == set(), "call these above, and check what they return"


def test_the_successor_that_a_deprecation_names_exists():
    for path in set(PATHS) - {"method.identify_refined"}:
        with pytest.warns(DeprecationWarning, match=" is now fourierident") as caught:
            look_up(path)
        successor = str(caught[0].message).partition(" is now ")[2].rstrip(".")
        module, name = successor.rsplit(".", 1)
        assert ".compat." not in successor and name in vars(import_module(module)), path
