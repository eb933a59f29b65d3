"""Running a site: its data folder, first start, backups and background work."""
