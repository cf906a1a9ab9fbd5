"""Files as people and instruments save them, and atomic writes. Import the submodules: this one stays light."""
