"""From a checked model to a Python package."""

from geminate.generators.python.package import Package, generate

__all__ = ["Package", "generate"]
