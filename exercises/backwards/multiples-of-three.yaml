title: Multiples of three
kind: construct
level: 2
statement: |
  Read a word over $\{0, 1\}$ as a number in binary, most significant digit first. The empty word is zero.
  Build a reversible automaton for the multiples of three.
alphabet: [0, 1]
language: (0|1(01*0)*1)*
require: [reversible]
maxStates: 3
accepts: [ε, 0, 11, 110, 1001, 10101]
rejects: [1, 10, 111, 1010]
hints:
  - Keep the remainder of the number read so far.
  - Reading the digit $d$ turns the remainder $r$ into $2r + d$, modulo 3.
solution: |
  The states are the remainders, and the digit $d$ sends $r$ to $2r + d$. Doubling can be undone modulo 3, so each digit
  permutes the states and there is no clash.
