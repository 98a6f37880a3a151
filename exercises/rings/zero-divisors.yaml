title: A path with no weight
kind: coefficients
level: 1
statement: |
  Work out these coefficients modulo 6.
weights: Z/6
given: |
  initial: p, q:2
  final: p, q
  p -a:2-> q
  q -a:5-> p
  q -b:3-> q
words: [ε, a, aa, ab]
hints:
  - Each word has at most two runs, one from each initial state. Do not forget the initial weight 2.
  - Multiply along a run, add the runs, and reduce modulo 6.
solution: |
  The empty word has $1 + 2 = 3$. For $a$ it is $2 + 2 \cdot 5 = 12 = 0$, where two runs cancel. For $aa$ it is
  $2 \cdot 5 + 2 \cdot 5 \cdot 2 = 30 = 0$. And $ab$ has one run, of weight $2 \cdot 3 = 0$.
