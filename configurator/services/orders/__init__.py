"""An order as people write it: its count, its code and its remarks, in any language."""
