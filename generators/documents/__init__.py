"""Documents made from a model: self-contained HTML pages, and LaTeX."""
