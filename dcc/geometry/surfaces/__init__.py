"""Height maps and profiles: filters, form, grooves, marks and texture."""
