"""The types of a job's keys, which procedures and the builder both use."""
