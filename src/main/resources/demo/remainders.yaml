format: 2
title: A remainder of your own
statement: |
  Draw a DFA for the words over $\{a, b\}$ in which the number of $<<x>>$'s leaves the remainder <<r>> when it is
  divided by <<m>>.
parameters:
  x: [a, b]
  m: 3..5
  r: 0..2
alphabet: [a, b]
language: where count(<<x>>) = <<r>> mod <<m>>
require: [deterministic]
