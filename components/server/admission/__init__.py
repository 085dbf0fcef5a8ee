"""Keeps heavy work apart from light work: it is done one piece at a time, in turn, while no light request is there."""

from .requests import admit, in_turn

__all__ = ["admit", "in_turn"]
