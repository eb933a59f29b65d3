"""The entry point for a WSGI server other than `ringdrive serve`. Do not preload it."""

import os
from importlib import import_module

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
application = get_wsgi_application()
import_module("configurator.operating.background").start()
