from facom202.commands import main

main()
