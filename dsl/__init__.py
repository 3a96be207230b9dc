"""From text to a checked, scheduled model."""
