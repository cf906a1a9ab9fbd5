"""The one reader for height maps, profiles and clouds of points: X3P, SDF, SMD, instruments' own files, and text."""

from dcc.files.surfaces.reading import read_surface
from dcc.files.surfaces.surface import Surface, SurfaceOptions

__all__ = ["Surface", "SurfaceOptions", "read_surface"]
