"""Measure real recordings, few probes and samples off the even grid, for "How accurate is it?".

    python benchmarks/probes.py                  # speed, memory and scattered samples; simulated
    python benchmarks/probes.py --data FOLDER    # and the accuracy on the benchmark's data

FOLDER holds the benchmark's recorded.py, rigs.py and laws.py, which are imported and run.
Each part writes benchmarks/results/PART.json. Together they take about eight minutes on one core.
"""

from __future__ import annotations

import argparse
import json
import time
import tracemalloc
from collections import Counter
from dataclasses import replace
from functools import partial
from itertools import product
from statistics import median

import harness  # first, since it limits the numerical libraries to one thread
import numpy as np
from harness import Record, scorer
from scipy.interpolate import RectBivariateSpline

import fourierident as fi
from fourierident.simulation.periodic import solve

SEEDS = range(100, 108)  # the constants were tuned on lower seeds
RIGS = (
    *("heated_rod", "cooling_bar", "soil", "ice_string"),
    *("tracer_column", "wound", "plucked_string"),
)
LAWS = ("six_frames", "slow_camera")
# Probes, frames, and the seconds that they may take. Each second row has ten times the frames.
SIZES = ((8, 5_000, 3), (8, 50_000, None), (14, 35_000, 15), (14, 350_000, None))
MOST_GROWTH = 12  # of time and of memory, for ten times the frames
DIFFUSIVITY = 0.04  # of soil, in square metres per day
BURGERS = {"u_xx": 0.1, "(u^2)_x": -0.5}
SCATTERED = ((5000, 0.75), (8000, 0.1), (500, 0.01), (200, 0.01), (100, 0.01))  # samples, noise


def soil(probes: int, frames: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Hourly temperatures below ground, under the day's cycle and the weather."""
    rng, t = np.random.default_rng(SEEDS[0]), np.arange(frames) / 24
    x = np.geomspace(0.05, 1, probes)
    rates = 2j * np.pi * np.fft.rfftfreq(2 * frames, t[1])[1:]
    weather = np.exp(2j * np.pi * rng.random(len(rates))) / (1 + 4 * rates)
    waves = weather * np.exp(-np.outer(x, np.sqrt(rates / DIFFUSIVITY)))
    u = np.fft.irfft(np.pad(waves, [(0, 0), (1, 0)]))[:, :frames]
    day = np.exp(2j * np.pi * t - x[:, None] * np.sqrt(2j * np.pi / DIFFUSIVITY)).real
    gain, offset = rng.normal(1, 0.01, (probes, 1)), rng.normal(10, 0.1, (probes, 1))
    return gain * (3 * u / u[0].std() + 4 * day) + offset + rng.normal(0, 0.02, u.shape), x, t


def probe_speed(options: argparse.Namespace) -> Record:
    """Processor time and peak memory of identify, on a logger's record."""
    fi.identify(*soil(4, 500))  # imports
    cases: list[Record] = []
    for probes, frames, limit in SIZES:
        data, seconds = soil(probes, frames), []
        for _ in range(3 if limit else 1):
            start = time.process_time()
            result = fi.identify(*data)
            seconds.append(time.process_time() - start)
        tracemalloc.start()
        fi.identify(*data)
        peak = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
        case: Record = {"shape": [probes, frames], "seconds": median(seconds), "peak_mb": peak}
        growth = max(case[key] / cases[-1][key] for key in ("seconds", "peak_mb")) if cases else 0
        met = case["seconds"] < limit if limit else growth <= MOST_GROWTH
        cases.append(case | {"coefficients": result.coefficients, "target_met": met})
        print(cases[-1], flush=True)
    return {"cases": cases}


def recordings(options: argparse.Namespace, suite: str) -> Record:
    """Results only, as the data is not ours to show."""
    recorded, cases = scorer(options.data, "recorded"), []
    for name, accepted in recorded.SUITES[suite].items():
        data, start = np.load(options.data / "data" / f"{name}.npz"), time.process_time()
        space = (data["x"], data["y"]) if "y" in data else data["x"]
        result = fi.identify(data["u"], space, data["t"])
        found = result.equations["u"]
        cases.append(
            {"case": name, "shape": data["u"].shape, "right": recorded.is_right(found, accepted)}
            | {key: getattr(found, key) for key in ("coefficients", "stderr", "time_order")}
            | {"probability": found.probability, "warnings": result.warnings}
            | {"share": found.force and found.force.share, "seconds": time.process_time() - start}
        )
        print(name, result, flush=True)
    return {"cases": cases}


def probe_recordings(options: argparse.Namespace) -> Record:
    """Real recordings of heat and cells, from a few probes or frames."""
    return recordings(options, "probes")


def field_recordings(options: argparse.Namespace) -> Record:
    """Real recordings of patterns that drift, and that the weather keeps changing."""
    return recordings(options, "field")


def probe_rigs(options: argparse.Namespace) -> Record:
    """The simulated instruments and samplings that have few probes or few frames."""
    rigs, laws, cases = scorer(options.data, "rigs"), scorer(options.data, "laws"), []
    for name in RIGS:
        outcomes, held, *_ = zip(*(rigs.run(fi.identify, getattr(rigs, name), s) for s in SEEDS))
        intervals = [bool(inside) for run in held for inside in run]
        cases.append({"case": name, "covered": sum(intervals), "intervals": len(intervals)})
        cases[-1]["outcomes"] = Counter(outcomes)
        print(cases[-1], flush=True)
    for name in LAWS:
        runs = [(seed, ratio) for seed in SEEDS[::2] for ratio in laws.RATIOS]
        outcomes = Counter(laws.run(fi.identify, laws.SAMPLING[name], *run)[0] for run in runs)
        cases.append({"case": name, "covered": 0, "intervals": 0, "outcomes": outcomes})
        print(cases[-1], flush=True)
    return {"seeds": [SEEDS[0], SEEDS[-1]], "cases": cases}


def probe_sampling(options: argparse.Namespace) -> Record:
    """The benchmark's laws on uneven axes, scattered samples and domains with holes."""
    laws, cases = scorer(options, "laws"), []
    for name in (name for name in laws.SAMPLING if name not in LAWS):
        law, outcomes, errors, seconds = laws.SAMPLING[name], Counter[str](), [], []
        for seed, ratio in product(SEEDS[:3], laws.RATIOS):
            laws.solve(law, seed), laws.solve(replace(law, size=0.7 * law.size), laws.OTHER_RUN)
            start = time.process_time()
            outcome, error, *_ = laws.run(fi.identify, law, seed, ratio)
            outcomes[outcome] += 1
            errors.append(error)
            seconds.append(time.process_time() - start)
        cases.append({"case": name, "outcomes": outcomes})
        cases[-1] |= {"error": median(errors), "seconds": median(seconds)}
        print(cases[-1], flush=True)
    return {"seeds": [SEEDS[0], SEEDS[2]], "ratios": laws.RATIOS, "cases": cases}


def probe_scattered(options: argparse.Namespace) -> Record:
    """Burgers' equation from one Gaussian hump, read at random places and times.

    Mesh-free SINDy (Gao, Kutz and Font, arXiv:2505.16058) reports Burgers' equation from the first
    and the last of these counts and noise ratios. The solution and the dictionary here are ours.
    """
    x, t, cases = np.linspace(-8, 8, 256, endpoint=False), np.linspace(0, 10, 101), []
    clean = solve({"u": BURGERS}, np.exp(-((x + 2) ** 2)), x, t)["u"]
    field = RectBivariateSpline(x, t, clean, kx=5, ky=5)
    for count, ratio in SCATTERED:
        outcomes, errors, seconds = Counter[str](), [], []
        for rng in map(np.random.default_rng, SEEDS):
            at = rng.uniform(x[0], x[-1], count), rng.uniform(0, t[-1], count)
            u = field(*at, grid=False) + ratio * clean.std() * rng.standard_normal(count)
            start = time.process_time()
            result = fi.identify(u, *at)
            seconds.append(time.process_time() - start)
            found = result.coefficients
            right = found.keys() == BURGERS.keys()
            outcomes["right" if right else "warned" if result.warnings else "silent"] += 1
            errors += [max(abs(found[n] / c - 1) for n, c in BURGERS.items())] if right else []
        cases.append({"samples": count, "ratio": ratio, "outcomes": outcomes})
        cases[-1] |= {"error": median(errors) if errors else None, "seconds": median(seconds)}
        print(cases[-1], flush=True)
    return {"seeds": [SEEDS[0], SEEDS[-1]], "equation": BURGERS, "cases": cases}


SIMULATED = probe_speed, probe_scattered  # these need no data
NEED_DATA = probe_recordings, field_recordings, probe_rigs, probe_sampling
PARTS = {part.__name__: part for part in (*SIMULATED, *NEED_DATA)}


def main() -> None:
    parser = harness.make_parser(__doc__, PARTS)
    options = harness.parse(parser, PARTS)
    simulated = [part.__name__ for part in SIMULATED]
    names = options.parts or (list(PARTS) if options.data else simulated)
    if set(names) - set(simulated) and not options.data:
        parser.error(f"only {' and '.join(simulated)} run without --data FOLDER")
    harness.run(PARTS, names, options, partial(json.dumps, indent=1))


if __name__ == "__main__":
    main()
