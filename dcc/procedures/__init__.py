"""Calibration procedures: inputs in, results out. They know nothing of XML, PDF or the clock."""
