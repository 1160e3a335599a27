# 1 pass
attach: {passes: 1}
