# Without identical strings and numbers
content: {identity-weight: 0}
