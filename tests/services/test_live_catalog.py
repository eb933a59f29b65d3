from dataclasses import asdict

from configurator.services.live_catalog import current_catalog


def test_a_freshly_loaded_database_gives_the_snapshot_that_sizing_is_tested_on(db, shipped):
    live = current_catalog()
    assert asdict(live) == asdict(shipped)
    assert list(live.families) == list(shipped.families)
