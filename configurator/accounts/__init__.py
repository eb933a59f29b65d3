"""Users: roles, signing in, password reset and API tokens."""
