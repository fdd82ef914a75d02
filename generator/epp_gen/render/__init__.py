"""Fills the templates. The views here hold the logic, so that the templates hold only layout."""

from epp_gen.render.files import render

__all__ = ["render"]
