from geminate.cli import main

main()
