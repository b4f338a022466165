import sys

from xcpp.command.main import main

sys.exit(main())
