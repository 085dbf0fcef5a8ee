"""How a study is declared: its fields, inputs and results."""
