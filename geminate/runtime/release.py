"""The version, kept here so that a standalone build carries it too."""

VERSION = "0.1.0"
