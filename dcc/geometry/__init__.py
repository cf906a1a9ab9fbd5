"""Fits, filters, texture parameters and machine kinematics, on plain arrays. Import the submodules."""
