from benchmarks.ensemble import main

main()
