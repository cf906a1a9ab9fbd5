"""`python -m dcc`, for where the `dcc` command is not on the PATH."""

import sys

from dcc.cli import main

if __name__ == "__main__":  # on Windows and macOS, each worker process imports this file
    sys.exit(main())
