# 5 passes
attach: {passes: 5}
