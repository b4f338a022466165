import sys

from xcpp.cli import main

sys.exit(main())
