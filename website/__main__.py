"""Build the site: python -m website [--only PAGE ...] [--out FOLDER]."""

import argparse
import sys
from pathlib import Path

from .build import build
from .notebooks import ROOT, SiteError


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m website", description="Build the site.")
    parser.add_argument(
        "--only",
        nargs="*",
        metavar="PAGE",
        help="run only these notebooks (03_regions, tools/plot); others show their saved outputs",
    )
    parser.add_argument("--out", type=Path, default=ROOT / "_docs", help="default: _docs")
    options = parser.parse_args()
    try:
        problems = build(options.out.resolve(), options.only)
    except SiteError as error:
        sys.exit(str(error))
    if problems:
        sys.exit("\n".join([f"The site in {options.out} has problems:", *problems]))
    print(f"The site is in {options.out}")


main()
