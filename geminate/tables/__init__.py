"""`geminate data`: finds what a spec needs (survey), lays it out (layout) and saves it (saving)."""
