from benchmarks.startup import main

main()
