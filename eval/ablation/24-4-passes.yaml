# 4 passes
attach: {passes: 4}
