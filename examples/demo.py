"""Recover the Kuramoto-Sivashinsky equation from one noisy simulation."""

import fourierident as fi

NOISE = 0.3

data = fi.datasets.load("ks", noise=NOISE, seed=0)
points, frames = data.u.shape
print(f"Kuramoto-Sivashinsky: {points} points, {frames} frames, noise-to-signal ratio {NOISE}")
print(f"\nTrue equation\n{data}")
print(f"\nFound by the default method\n{fi.identify(data.u, data.x, data.t)}")
print(f"\nFound by the paper's method\n{fi.identify(data.u, data.x, data.t, method='paper')}")
