"""Runs `wvp` as a module, which works where Windows blocks the generated wvp.exe."""

from .commands import main

main(prog_name="wvp")
