from eoscli.cli.process import main

main()
