"""Databases for real processes: on PostgreSQL where DATABASE_URL is set, else on SQLite."""

import os
import sqlite3
import uuid
from contextlib import closing, contextmanager
from urllib.parse import urlsplit

import psycopg
import pytest

SERVER_URL = os.environ.get("DATABASE_URL")


def _on_the_server(*statements):
    with psycopg.connect(SERVER_URL, autocommit=True) as connection:
        for statement in statements:
            connection.execute(statement)


class Database:
    def __init__(self, folder):
        self.name = f"ringdrive_{uuid.uuid4().hex}"
        self.file = folder / f"{self.name}.sqlite3"
        self.url = f"sqlite:///{self.file}"
        if SERVER_URL:
            _on_the_server(f"CREATE DATABASE {self.name}")
            self.url = urlsplit(SERVER_URL)._replace(path=f"/{self.name}").geturl()

    def query(self, statement):
        with closing(
            psycopg.connect(self.url) if SERVER_URL else sqlite3.connect(self.file)
        ) as connection:
            cursor = connection.execute(statement)
            rows = cursor.fetchall() if cursor.description else []
            connection.commit()
            return rows

    @contextmanager
    def down(self):
        if SERVER_URL:
            _on_the_server(
                f"ALTER DATABASE {self.name} ALLOW_CONNECTIONS false",
                f"SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity "
                f"WHERE datname = '{self.name}'",
            )
            yield
            _on_the_server(f"ALTER DATABASE {self.name} ALLOW_CONNECTIONS true")
        else:
            # SQLite has no server to stop; this makes every request meet the same kind of error.
            self.query("ALTER TABLE catalog_revision RENAME TO away")
            yield
            self.query("ALTER TABLE away RENAME TO catalog_revision")


@pytest.fixture
def database(tmp_path):
    database = Database(tmp_path)
    yield database
    if SERVER_URL:
        _on_the_server(f"DROP DATABASE {database.name} WITH (FORCE)")
