import sys

from benchmarks.matrices import main

main(*sys.argv[1:2])
