"""Figures as plain shapes, which the PDF paints and the HTML page writes as SVG."""
