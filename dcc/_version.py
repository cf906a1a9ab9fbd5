NAME = "dcc-metrology"
__version__ = "0.2.0"
