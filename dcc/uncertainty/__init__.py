"""Measurement uncertainty by JCGM 100, 101 and 102, and decisions by ILAC G8. Import the submodules."""
