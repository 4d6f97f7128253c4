"""`python -m tachogram`."""

import sys

from tachogram.cli import main

if __name__ == "__main__":
    sys.exit(main())
