# Northern Kurdish: only the other codes that find its starter.
version: 1
name: Northern Kurdish
also-called: [ku, kur]
