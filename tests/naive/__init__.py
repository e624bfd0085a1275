"""Slow, plain twins of the kernels, one module for each study."""
