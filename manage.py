#!/usr/bin/env python
"""The `ringdrive` command, for use inside a checkout."""

from configurator.cli import main

if __name__ == "__main__":
    main()
