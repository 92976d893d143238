"""Measure how often the method is right, for the page "How accurate is it?".

    python benchmarks/accuracy.py                  # the parts on simulated data
    python benchmarks/accuracy.py --data FOLDER    # and the public benchmark

FOLDER holds the benchmark's scorers, which are imported and run, and its data.
Each part writes benchmarks/results/PART.json. All take about half an hour on one core.
"""

from __future__ import annotations

import argparse
import json
from collections.abc import Mapping, Sequence
from itertools import pairwise
from statistics import geometric_mean, mean, median
from time import process_time
from types import ModuleType
from typing import Any

import harness  # first, since it limits the numerical libraries to one thread
import numpy as np
from harness import Record, scorer

import fourierident as fi
from fourierident.core.progress import progress
from fourierident.datasets.loading import NAMES, PAPER, load
from fourierident.energy import e2

Equations = Mapping[str, Mapping[str, float]]

SEEDS = 10  # for each case and noise level; peers.csv was made with as many
FIRST_SEED = 100  # the constants were tuned on lower seeds
PEERS = ("weakident", "pysindy")
IN_BENCHMARK = (*PAPER, "schrodinger")
RATIOS = (0.0, 0.1, 0.3, 1.0)
SCATTER_CASES, SCATTER_RATIO, SCATTER_SEEDS = ("heat", "transport", "kdv_burgers", "ks"), 0.3, 60
DRAWN = range(20_000, 20_600)  # the constants were tuned on seeds below 6,000
HOMEWORK = range(30_000, 30_280)
DRIVEN = range(40_000, 40_120)
LAW_SEEDS = range(109, 112)  # the search was debugged on 100 to 108
BINS = (0, 0.3, 0.5, 0.7, 0.85, 0.95, 1)  # of the stated probability
Z95 = 1.96


def flat(equations: Equations) -> dict[str, float]:
    """The coefficients of all fields in one dict."""
    return {f"{field}: {k}": c for field, terms in equations.items() for k, c in terms.items()}


def found(result: fi.Result) -> dict[str, float]:
    return flat({field: e.coefficients for field, e in result.equations.items()})


def silent(results: Sequence[fi.Result], truth: Equations) -> int:
    """The number of results with wrong terms and no warning."""
    return sum(found(r).keys() != flat(truth).keys() and not r.warnings for r in results)


def builtin_cell(name: str, ratio: float, seeds: range) -> Record:
    truth, results, errors = load(name).equations, [], []
    exact = warned = covered = intervals = 0
    for seed in seeds if ratio else seeds[:1]:
        data = load(name, ratio, seed)
        result = fi.identify(data.u, data.x, data.t, known=data.options.get("known"))
        results.append(result)
        errors.append(e2(found(result), flat(truth)))
        if found(result).keys() == flat(truth).keys():
            exact, warned = exact + 1, warned + bool(result.warnings)
            stderr = flat({field: e.stderr or {} for field, e in result.equations.items()})
            gaps = [abs(found(result)[k] - c) / stderr[k] for k, c in flat(truth).items()]
            covered, intervals = covered + sum(z <= Z95 for z in gaps), intervals + len(gaps)
    return {
        "case": name, "noise": ratio, "runs": len(results), "exact": exact,
        "exact_warned": warned, "silent": silent(results, truth), "error": median(errors),
        "covered": int(covered), "intervals": intervals,
    }  # fmt: skip


def builtin(_: argparse.Namespace) -> Record:
    """The built-in equations that are not in the public benchmark, on fresh seeds."""
    starts = {ratio: FIRST_SEED + i * SEEDS for i, ratio in enumerate(RATIOS)}
    names = [name for name in NAMES if name not in IN_BENCHMARK and not load(name).functions]
    jobs = [(name, ratio) for name in names for ratio in RATIOS]
    cells = [
        builtin_cell(name, ratio, range(starts[ratio], starts[ratio] + SEEDS))
        for name, ratio in progress(jobs, label="builtin")
    ]
    print(f"exact terms in {sum(c['exact'] for c in cells)} of {sum(c['runs'] for c in cells)}")
    return {"first_seed": FIRST_SEED, "seeds": SEEDS, "cells": cells}


def scatter(_: argparse.Namespace) -> Record:
    """The error of each coefficient over many noise draws, to set beside the Cramér-Rao bound."""
    rows = []
    for name in progress(SCATTER_CASES, label="scatter"):
        seeds, truth = range(FIRST_SEED, FIRST_SEED + SCATTER_SEEDS), load(name).coefficients
        results = (
            fi.identify(d.u, d.x, d.t) for d in (load(name, SCATTER_RATIO, s) for s in seeds)
        )
        fits = [(r.coefficients, r.stderr or {}) for r in results]
        fits = [(values, stderr) for values, stderr in fits if values.keys() == truth.keys()]
        for term, c in truth.items():
            gaps = [values[term] - c for values, _ in fits]
            rows.append({
                "case": name, "term": term, "exact": len(fits),
                "rms_error": (sum(gap**2 for gap in gaps) / len(gaps)) ** 0.5,
                "stderr": median(stderr[term] for _, stderr in fits),
            })  # fmt: skip
    return {"noise": SCATTER_RATIO, "first_seed": FIRST_SEED, "seeds": SCATTER_SEEDS, "terms": rows}


def drawn_run(script: ModuleType, seed: int) -> Record:
    problem = script.draw(seed)
    result = fi.identify(problem.u, problem.x, problem.t)
    equation, (kind, warned) = result.equations["u"], script.outcome(problem, result)
    exact, errors = kind == "exact" and equation.time_order == 1, equation.stderr or {}
    gaps = [abs(c - problem.true[k]) / errors[k] for k, c in result.coefficients.items() if exact]
    return {
        "noise": problem.fault, "probability": equation.probability, "runs": 1, "exact": exact,
        "exact_warned": exact and warned, "silent_miss": kind == "term missed" and not warned,
        "silent_false": not exact and kind != "term missed" and not warned,
        "covered": sum(z <= Z95 for z in gaps), "intervals": len(gaps),
        "invented": bool(equation.functions),
    }  # fmt: skip


def totals(runs: Sequence[Record]) -> Record:
    counted = [key for key in runs[0] if key not in ("noise", "probability", "kind", "seconds")]
    return {key: int(sum(run[key] for run in runs)) for key in counted}


def drawn(options: argparse.Namespace) -> Record:
    """Equations, starts, grids, units and noise drawn at random, on fresh seeds."""
    script = scorer(options.data, "drawn")
    runs = [drawn_run(script, seed) for seed in progress(DRAWN, label="drawn")]
    kinds = [
        (kind, [r for r in runs if r["noise"] == kind]) for kind in dict.fromkeys(script.FAULTS)
    ]
    bins = [[r for r in runs if low <= r["probability"] < high] for low, high in pairwise(BINS)]
    print(totals(runs))
    return {
        "first_seed": DRAWN.start,
        "kinds": [{"noise": kind} | totals(own) for kind, own in kinds],
        "sure": totals([run for run in runs if run["probability"] > 0.9]),
        "bins": [{"stated": mean(r["probability"] for r in b)} | totals(b) for b in bins if b],
    }


def homework(options: argparse.Namespace) -> Record:
    """Textbook equations from plain starts, solved by finite differences, on fresh seeds."""
    outcomes, seconds = scorer(options.data, "homework").tally(fi.identify, HOMEWORK)
    print(dict(outcomes))
    return {"first_seed": HOMEWORK.start, "outcomes": outcomes, "seconds": median(seconds)}


def driven_run(script: ModuleType, seed: int) -> Record:
    problem, start = script.draw(seed), process_time()
    result = fi.identify(*problem.arguments)
    seconds, equation = process_time() - start, result.equations["u"]
    right = script.is_right(problem, equation.coefficients, equation.time_order)
    errors = equation.stderr or {}
    gaps = [
        abs(result.coefficients[k] - c) / errors[k] for k, c in problem.true.items() if k in errors
    ]
    return {
        "kind": problem.kind, "seconds": seconds, "runs": 1, "exact": right,
        "silent": not (right or result.warnings),
        "covered": sum(z <= Z95 for z in gaps), "intervals": len(gaps),
    }  # fmt: skip


def driven(options: argparse.Namespace) -> Record:
    """Fields that a random force drives, on fresh seeds."""
    script = scorer(options.data, "driven")
    runs, kinds = [driven_run(script, seed) for seed in progress(DRIVEN, label="driven")], []
    for kind in dict.fromkeys(script.KINDS):
        own = [run for run in runs if run["kind"] == kind]
        kinds.append({"kind": kind, "seconds": median(r["seconds"] for r in own)} | totals(own))
    print(totals(runs), f"median {median(run['seconds'] for run in runs):.1f} s")
    return {"first_seed": DRIVEN.start, "kinds": kinds}


def band_holds(law: Any, result: fi.Result) -> list[bool]:
    """For each point in the range of a fitted function, whether its 95% band holds the truth."""
    equation, true = result.equations["u"], law.equations["u"]
    if not law.functions or equation.coefficients.keys() != true.keys():
        return []
    [(letter, function)], [curve] = law.functions.items(), equation.functions.values()
    [(name, size)] = ((name, c) for name, c in true.items() if f"{letter}(" in name)
    truth = size * function(curve.points)
    if name.startswith("(f(u))"):  # a constant is lost under the derivative
        truth -= size * function(np.clip(0, *curve.range))
    return (abs(truth - curve.values) <= Z95 * abs(curve.stderr)).tolist()


def law_run(script: ModuleType, law: Any, seed: int, ratio: float) -> Record:
    data, start = script.sample(law, seed, ratio), process_time()
    result = fi.identify(*data)
    seconds, (same, error) = process_time() - start, script.judge(law, result)
    right = same and error < script.TOLERANCE
    held = band_holds(law, result) if right else []
    return {
        "runs": 1, "exact": right, "silent": not (right or result.warnings),
        "covered": sum(held), "intervals": len(held), "seconds": seconds,
    }  # fmt: skip


def laws(options: argparse.Namespace) -> Record:
    """Laws with products of derivatives or unknown functions, on fresh seeds, with no options."""
    script, report = scorer(options.data, "laws"), {}
    for suite in ("products", "functions"):
        rows = []
        for name, law in progress(script.SUITES[suite].items(), label=suite):
            runs = [law_run(script, law, seed, r) for seed in LAW_SEEDS for r in script.RATIOS]
            seconds = median(run.pop("seconds") for run in runs)
            terms = [term for own in law.equations.values() for term in own]
            rows.append({"case": name, "terms": terms, "seconds": seconds} | totals(runs))
        print(suite, {key: sum(row[key] for row in rows) for key in runs[0]})
        report[suite] = rows
    return {"first_seed": LAW_SEEDS.start, "ratios": script.RATIOS, **report}


def public_cell(score: ModuleType, case: Any, noise: str, method: str) -> Record:
    results: list[fi.Result] = []

    def keeping(*data: Any, **_: Any) -> fi.Result:  # without the order in time
        results.append(fi.identify(*data, method=method))
        return results[-1]

    cell = score.measure(keeping, case, noise, range(SEEDS))
    judged = cell.covered if noise != score.CLEAN and case.name not in score.INEXACT_TRUTH else []
    return {
        "tool": method, "case": case.name, "noise": noise, "runs": cell.runs, "exact": cell.exact,
        "refused": cell.runs - len(results), "silent": silent(results, case.equations),
        "error": cell.error, "covered": int(sum(judged)), "intervals": len(judged),
    }  # fmt: skip


def peer_summary(score: ModuleType, tool: str, case: str, noises: Sequence[str]) -> list[Record]:
    """A peer's total on one case, and the geometric mean of its errors on noisy data."""
    table = score.peers()
    rows = {noise: table[tool, case, noise] for noise in noises if (tool, case, noise) in table}
    if not rows:
        return []
    counts = {key: sum(int(row[key]) for row in rows.values()) for key in ("runs", "exact")}
    error = geometric_mean(float(r["error"]) for noise, r in rows.items() if noise != score.CLEAN)
    return [{"tool": tool, "case": case, "noises": list(rows), **counts, "error": error}]


def experiment(score: ModuleType, case: Any) -> Record:
    result = score.run(fi.identify, case, score.CLEAN, 0)
    equation = result.equations["u"]
    return {
        "case": case.name,
        "shape": list(case.arrays["u"].shape),
        "accepted_signs": {k: 1 if c > 0 else -1 for k, c in case.equations["u"].items()},
        "coefficients": equation.coefficients,
        "stderr": equation.stderr,
        "unexplained": equation.unexplained,
        "rivals": [
            {"coefficients": a.coefficients, "misfit_ratio": a.misfit_ratio, "margin": a.margin}
            for a in equation.alternatives[:3]
        ],
        "warnings": result.warnings,
    }


def public(options: argparse.Namespace) -> Record:
    """The four suites of the public benchmark."""
    score, report = scorer(options.data, "score"), {}
    for suite in ("core", "wide", "rough"):
        cases, noises = score.load(suite), score.NOISE[suite]
        methods = ("refined",) if suite == "wide" else ("refined", "paper")
        jobs = [(case, noise, method) for method in methods for case in cases for noise in noises]
        cells = [public_cell(score, *job) for job in progress(jobs, label=suite)]
        peers = [r for t in PEERS for c in cases for r in peer_summary(score, t, c.name, noises)]
        report[suite] = {"cells": cells, "peers": peers}
        ours = [c for c in cells if c["tool"] == "refined"]
        print(f"{suite}: {sum(c['exact'] for c in ours)} of {sum(c['runs'] for c in ours)} exact")
    measured = [experiment(score, case) for case in score.load("measured")]
    return {"seeds": SEEDS, **report, "measured": measured}


def as_json(value: Any, indent: str = "") -> str:
    """JSON with one record to a line, so that a change reads well in a diff."""
    inner = indent + " "
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + json.dumps(row) for row in value) + f"\n{indent}]"
    if isinstance(value, dict):
        lines = [f"{inner}{json.dumps(k)}: {as_json(v, inner)}" for k, v in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    return json.dumps(value)


NEED_DATA = {part.__name__: part for part in (homework, drawn, driven, laws, public)}
PARTS = NEED_DATA | {"builtin": builtin, "scatter": scatter}


def main() -> None:
    parser = harness.make_parser(__doc__, PARTS)
    options = harness.parse(parser, PARTS)
    if options.data and not (options.data / "score.py").is_file():
        parser.error(f"{options.data} has no score.py; give the public benchmark's folder")
    if NEED_DATA.keys() & set(options.parts) and not options.data:
        parser.error(f"these parts need --data FOLDER: {', '.join(NEED_DATA)}")
    if not options.data and not options.parts:
        print(f"Without --data, these records are left as they are: {', '.join(NEED_DATA)}.")
    possible = [part for part in PARTS if options.data or part not in NEED_DATA]
    harness.run(PARTS, options.parts or possible, options, as_json)


if __name__ == "__main__":
    main()
