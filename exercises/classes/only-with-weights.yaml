format: 2
title: Only with weights
kind: example
level: 2
statement: |
  The language $a^+$ is in ECom and not in Pin's class. Find another such language, which holds the empty word.
alphabet: [a, b]
properties: [in ecom, not in pin, accepts ε]
model: 'regex: ε|aaa*'
hints:
  - To leave Pin's class, some word must be possible to repeat, and impossible to leave out.
  - Idempotents commute in any language that uses only one letter. Leave a gap between the empty word and the long words.
solution: |
  Take all powers of $a$ except $a$ itself. Every word of $a\,a^+$ is in the language and $a$ is not, so the loop rule fails.
  The powers of one letter commute, and a word with a $b$ is a zero, which commutes with everything. So the language is in ECom.
