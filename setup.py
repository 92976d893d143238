"""Build the package from the metadata in settings.ini."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

config = ConfigParser(interpolation=None)
config.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
settings = config.defaults()
name = settings["lib_name"]
extras = {k: v.split() for k, v in config["extras"].items() if k not in settings}
extras["all"] = sorted({package for packages in extras.values() for package in packages})

setup(
    version=settings["version"],
    description=settings["description"],
    author=settings["author"],
    keywords=settings["keywords"],
    packages=find_packages(include=[name, f"{name}.*"]),
    package_data={name: ["py.typed"]},
    install_requires=settings["requirements"].split(),
    extras_require=extras,
    entry_points={
        "console_scripts": settings["console_scripts"].split(),
        "nbdev": [f"{name} = {name}._modidx:d"],
    },
)
