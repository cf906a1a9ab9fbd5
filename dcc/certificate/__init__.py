"""The certificate as XML: reader, builder, schemas and signatures. Import the submodules: this one stays light."""
