"""`dcc serve`: a web page and a REST API over the public functions."""
