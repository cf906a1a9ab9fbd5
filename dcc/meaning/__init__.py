"""What a number means, decided once for jobs and certificates alike. Plain Python, so that reading stays quick."""
