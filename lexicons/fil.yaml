# Filipino: only the other codes that find its starter.
version: 1
name: Filipino
also-called: [tl, tgl]
