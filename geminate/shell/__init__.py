"""A dialogue with a model: ask, change, run, compare and save."""
