"""Least-squares fits of planes, circles, spheres and cylinders."""
