format: 2
title: The balance
kind: construct
level: 2
statement: |
  An account starts at 5. Each $a$ pays in 2, and each $b$ takes out 3. Build an automaton over $\mathbb{Z}$ that gives each word the final balance.
alphabet: [a, b]
weights: Z
coefficient: 5 + 2 * count(a) - 3 * count(b)
require: [fewest-states]
accepts: [ε, ab]
rejects: [abbab]
hints:
  - Let one state hold 1 all the time.
  - The opening balance can be an initial weight.
solution: |
  One state holds 1, and the other the balance. The arrows from the first to the second have the weights 2 and $-3$. One state is too few, since the rows of $\varepsilon$ and $a$ start with $5, 7$ and $7, 9$, and neither is a multiple of the other.
