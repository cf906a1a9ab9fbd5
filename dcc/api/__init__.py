"""The functions behind the commands, one module each. `dcc/__init__.py` makes them public."""
