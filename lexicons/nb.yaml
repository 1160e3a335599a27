# Norwegian Bokmål: only the other codes that find its starter.
version: 1
name: Norwegian Bokmål
also-called: ["no", nor]
