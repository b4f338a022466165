import sys

if not sys.flags.safe_path:  # as under the `xcpp` script, the current directory does not come first
    del sys.path[0]

from xcpp.command.main import main

sys.exit(main())
