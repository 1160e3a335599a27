# Without reordering
content: {reordering: false}
