import sys

from benchmarks.reading import main

main(*map(int, sys.argv[1:2]))
