# Without morphological variants
content: {variant-penalty: 0}
