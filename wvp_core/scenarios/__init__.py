"""Scenario sets: the built-in economy and the files of De Nederlandsche Bank, behind one interface."""
