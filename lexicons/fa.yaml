# Persian: only the other codes that find its starter.
version: 1
name: Persian
also-called: [pes]
