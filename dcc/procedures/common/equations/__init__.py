"""The equations of a job: their terms, dimensions and typesetting."""
