import sys

from cuescribe.cli.main import main

sys.exit(main())
