"""Scenarios from the model of the Commissie Parameters 2022: like DNB's set, and not DNB's set."""
