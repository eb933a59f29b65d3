"""The Ringdrive site: sizing, wizard, datasheet and API."""

import sys

from configurator import moves

sys.meta_path.insert(0, moves.Finder())
