# Fulah: only the other codes that find its starter.
version: 1
name: Fulah
also-called: [fuc]
