"""A local copy of KaTeX, so that pages ask no other host for their mathematics."""

import re
import shutil
import subprocess
import tarfile
from pathlib import Path

from .notebooks import ROOT, SiteError

VERSION = "0.16.11"
WANTED = re.compile(
    r"package/(?:dist/)?(LICENSE|katex\.min\.(?:js|css)|contrib/auto-render\.min\.js"
    r"|fonts/[\w-]+\.woff2)"
)


def fetch() -> Path:
    """The package's archive, from npm the first time."""
    archive = ROOT / "_proc" / f"katex-{VERSION}.tgz"
    if archive.exists():
        return archive
    npm = shutil.which("npm")
    if not npm:
        raise SiteError("The site takes KaTeX from npm, which is missing. Install Node.js and npm.")
    archive.parent.mkdir(exist_ok=True)
    command = [npm, "pack", f"katex@{VERSION}"]
    done = subprocess.run(command, cwd=archive.parent, capture_output=True, text=True)
    if done.returncode:
        raise SiteError(f"npm could not fetch KaTeX:\n{done.stderr}")
    return archive


def unpack(archive: Path, folder: Path) -> None:
    with tarfile.open(archive) as files:
        for member in files:
            if (match := WANTED.fullmatch(member.name)) and (file := files.extractfile(member)):
                (folder / match[1]).parent.mkdir(parents=True, exist_ok=True)
                (folder / match[1]).write_bytes(file.read())
