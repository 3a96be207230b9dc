"""The grammar of the equation language, and its syntax file for editors."""
