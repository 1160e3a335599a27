# Turkish writes five per cent as %5.
version: 1
percent-sign-first: true
