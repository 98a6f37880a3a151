format: 2
title: Read a numeral
kind: construct
level: 1
statement: |
  Build an automaton over $\mathbb{N}$ that gives each word its value as a numeral in base 3.
alphabet: [0, 1, 2]
weights: N
coefficient: value(3)
maxStates: 2
accepts: ['12', '201']
rejects: [ε, '00']
hints:
  - Let one state hold 1, and the other the value so far.
  - A new digit triples the value, and then adds itself.
solution: |
  The loops on the second state have weight 3. The arrow into it has the digit as its weight, so the digit 0 needs none.
