"""Judge certificates: the schema, the rules on content, signatures and a customer's policy."""
