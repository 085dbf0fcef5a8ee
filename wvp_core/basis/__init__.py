"""The inputs that choose a life table, members, an economy and a scenario set."""
