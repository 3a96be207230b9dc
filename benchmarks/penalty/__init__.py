"""The penalty solver beside HiGHS."""
