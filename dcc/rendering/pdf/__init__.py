"""The layout on pages. Blocks become strips, strips fill pages, and reportlab paints them: time grows with length."""
