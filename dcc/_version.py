NAME = "dcc-metrology"
__version__ = "0.1.0"
