# The targets load these files for every input, so they are small.
version: 1
