"""The folder that holds the database and the secret key."""

import contextlib
import os
import secrets
import tempfile
from pathlib import Path

import platformdirs


def data_folder() -> Path:
    named = os.environ.get("RINGDRIVE_DATA_DIR")
    folder = (
        Path(named).expanduser().resolve() if named else platformdirs.user_data_path("ringdrive")
    )
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise SystemExit(
            f"Cannot use the data folder {folder}: {error.strerror}. Set RINGDRIVE_DATA_DIR."
        ) from error
    return folder


def flush_to_disk(path: Path) -> None:
    """Takes a file or a folder."""
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def secret_key(folder: Path) -> str:
    """Made on the first start, and readable by its owner only."""
    path = folder / "secret_key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            flush_to_disk(Path(draft.name))
            # Linking is atomic: of two first starts, both end up with the same whole key.
            with contextlib.suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()


def replace_secret_key(folder: Path, key: str) -> None:
    with tempfile.NamedTemporaryFile("w", dir=folder, delete=False) as draft:
        draft.write(key)
    flush_to_disk(Path(draft.name))
    Path(draft.name).replace(folder / "secret_key")
