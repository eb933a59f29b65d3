"""The Ringdrive site: sizing, wizard, datasheet and API."""
