"""Decides the Python shape of the model: modules, classes, fields, rules and secrets."""

from epp_gen.bind.package import Package, bind

__all__ = ["Package", "bind"]
