"""The real settings, on a data folder that is thrown away."""

import atexit
import os
import shutil
import tempfile

_folder = tempfile.mkdtemp(prefix="ringdrive-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
os.environ["RINGDRIVE_DATA_DIR"] = _folder

from configurator.settings import *  # noqa: E402, F403
from configurator.settings import DATABASES  # noqa: E402

RATE_LIMITS_ON = False
# Otherwise each test client would first list all static files.
WHITENOISE_AUTOREFRESH = True
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that threads get real, separate connections.
    DATABASES["default"]["TEST"] = {"NAME": f"{_folder}/test.sqlite3"}
