"""Settings. What differs between sites comes from the environment; see docs/operating.md."""

from datetime import timedelta
from pathlib import Path
from typing import Any

import django_stubs_ext
import environ

from configurator.operating.data_folder import data_folder, secret_key
from configurator.operating.environment import (
    given,
    given_list,
    host_as_sent,
    is_on,
    public_host,
    time_zone,
    url_as_sent,
)
from configurator.operating.mail_settings import mail_settings

# Lets generic classes such as ModelAdmin[Family] be subscripted at run time.
django_stubs_ext.monkeypatch()

env = environ.Env()

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries these folders inside the package; a checkout has them beside it.
RESOURCE_DIR = PACKAGE_DIR if (PACKAGE_DIR / "templates").is_dir() else PACKAGE_DIR.parent
SHIPPED_CATALOG_DIR = RESOURCE_DIR / "fixtures"
DATA_DIR = data_folder()

DEBUG = is_on("RINGDRIVE_DEBUG")
DEMO = is_on("RINGDRIVE_DEMO")
SECRET_KEY_IS_GIVEN = bool(given("RINGDRIVE_SECRET_KEY"))
SECRET_KEY = given("RINGDRIVE_SECRET_KEY") or secret_key(DATA_DIR)

PUBLIC_URL_IS_GIVEN = bool(given("RINGDRIVE_PUBLIC_URL"))
PUBLIC_URL = url_as_sent(given("RINGDRIVE_PUBLIC_URL", "http://127.0.0.1:8000"))
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    public_host(PUBLIC_URL) or "localhost",
    *map(host_as_sent, given_list("RINGDRIVE_ALLOWED_HOSTS")),
]
TRUSTED_PROXIES = given_list("RINGDRIVE_TRUSTED_PROXIES")
RATE_LIMITS_ON = given("RINGDRIVE_RATE_LIMITS").lower() != "off"

if PUBLIC_URL.startswith("https://"):
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SECURE_HSTS_SECONDS = 365 * 86_400
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        **{
            name: ["'self'"]
            for name in (
                "script-src",
                "style-src",
                "img-src",
                "font-src",
                "connect-src",
                "form-action",
            )
        },
        **{name: ["'none'"] for name in ("default-src", "base-uri", "frame-ancestors")},
    }
}

INSTALLED_APPS = [
    "configurator",
    "configurator.quotes",
    "catalog",
    "catalog.apps.CatalogAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
    "ninja",
    "simple_history",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "configurator.guards.compression.StaticFilesMiddleware",
    "configurator.guards.compression.PageCompressionMiddleware",
    "csp.middleware.CSPMiddleware",
    "configurator.guards.middleware.GuardMiddleware",
    "configurator.guards.mangled_links.MangledLinkMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "simple_history.middleware.HistoryRequestMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "configurator.urls"
WSGI_APPLICATION = "configurator.wsgi.application"
CSRF_FAILURE_VIEW = "configurator.guards.error_pages.stale_form"
CATALOG_IMPACT = "configurator.quotes.drafting.impact.impact_of"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [RESOURCE_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "configurator.services.template_tags",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
        },
    }
]

_database: dict[str, Any] = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_DIR / "ringdrive.sqlite3",
}
if given("DATABASE_URL"):
    _database = env.db_url_config(given("DATABASE_URL"))
if "sqlite" in _database["ENGINE"]:
    _database["OPTIONS"] = {
        # Without IMMEDIATE, simultaneous writers fail instead of waiting their turn.
        "transaction_mode": "IMMEDIATE",
        "init_command": "PRAGMA journal_mode=WAL",
        "timeout": 60,
    }
else:
    _database["OPTIONS"] = {"connect_timeout": 3, **_database.get("OPTIONS", {})}
DATABASES = {"default": _database | {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

CACHES = {
    "default": {"BACKEND": "django.core.cache.backends.dummy.DummyCache"},
    "pdf": {
        "BACKEND": "django.core.cache.backends.filebased.FileBasedCache",
        "LOCATION": DATA_DIR / "pdf-cache",
        "TIMEOUT": 86_400,
        "OPTIONS": {"MAX_ENTRIES": 300},
    },
}

AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
LOGIN_URL = "sign_in"
PASSWORD_RESET_TIMEOUT = 2 * 3600
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_CLIENT_IP_CALLABLE = "configurator.guards.clients.client_address"
AXES_LOCKOUT_CALLABLE = "configurator.guards.error_pages.locked_out"

MAIL_SERVER_IS_GIVEN = bool(given("RINGDRIVE_EMAIL_URL"))
_mail = mail_settings(given("RINGDRIVE_EMAIL_URL")) if MAIL_SERVER_IS_GIVEN else {}
MAIL_URL_IS_UNREADABLE = MAIL_SERVER_IS_GIVEN and not _mail
vars().update(_mail)
EMAIL_TIMEOUT = 20
DEFAULT_FROM_EMAIL = given("RINGDRIVE_EMAIL_FROM")

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("de", "Deutsch")]
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
TIME_ZONE = time_zone()

STATIC_URL = "/static/"
STATICFILES_DIRS = [RESOURCE_DIR / "static"]
# Served straight from the package, so that there is no collectstatic step.
WHITENOISE_USE_FINDERS = True

# The largest of the limits in guards/bodies.py, and the fields of the longest quote.
DATA_UPLOAD_MAX_MEMORY_SIZE = 5_000_000
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"impersonal": {"()": "configurator.operating.log_format.ImpersonalFormatter"}},
    "handlers": {
        "stdout": {
            "class": "logging.StreamHandler",
            "stream": "ext://sys.stdout",
            "formatter": "impersonal",
        },
        "none": {"class": "logging.NullHandler"},
    },
    "root": {"handlers": ["stdout"], "level": "WARNING"},
    "loggers": {
        "configurator": {"level": "INFO"},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        # These would log user names, addresses and what visitors send.
        **{
            name: {"handlers": ["none"], "propagate": False} for name in ("axes", "django.security")
        },
    },
}
