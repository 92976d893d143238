"""Plots of a result, and of each stage on the way to it."""

from fourierident.plot.curves import function, functions
from fourierident.plot.force import force, periodogram
from fourierident.plot.probes import probe_errors, readings, rivals
from fourierident.plot.results import coefficients, field, plot_result, summary
from fourierident.plot.stages import decay, energy, spectrum, trimming

__all__ = [
    "coefficients",
    "decay",
    "energy",
    "field",
    "force",
    "function",
    "functions",
    "periodogram",
    "plot_result",
    "probe_errors",
    "readings",
    "rivals",
    "spectrum",
    "summary",
    "trimming",
]
