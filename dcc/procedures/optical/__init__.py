"""What the optical procedures share: surface files in a job, plots, and a calibrated microscope."""
