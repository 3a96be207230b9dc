"""From a checked model to Python and documents."""
