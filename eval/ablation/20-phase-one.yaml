# Phase I alone
attach: {passes: 0}
