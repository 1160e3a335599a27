# 3 passes
attach: {passes: 3}
