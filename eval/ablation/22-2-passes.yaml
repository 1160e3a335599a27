# 2 passes
attach: {passes: 2}
