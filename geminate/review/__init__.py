"""Reviewing a spec: what a change does, and what one name means."""
