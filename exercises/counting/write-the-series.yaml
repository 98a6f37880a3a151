format: 2
title: Write the series
kind: expression
level: 2
statement: |
  Write a weighted expression that gives each word $2^k$, where $k$ is the number of $a$'s after its last $b$. A word without a $b$ gets 0.
alphabet: [a, b]
weights: N
series: (a+b)* b (<2>a)*
hints:
  - Make sure that each word is matched in just one way.
  - Only the letters after the last $b$ need a weight.
solution: |
  The $b$ in the middle must be the last one, since only $a$'s follow it. So there is one match, and each $a$ after it doubles the weight.
