"""Where an installed Cuescribe begins."""

import sys

from cuescribe.cli.main import main

sys.exit(main())
