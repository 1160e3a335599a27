# Without context support
content: {context-weight: 0}
