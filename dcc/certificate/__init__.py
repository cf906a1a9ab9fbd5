"""The certificate as XML: reading, writing, schemas, signatures and upgrading."""
