title: More maps than states
kind: monoid
ask: size
level: 2
statement: |
  How many elements does the syntactic monoid of this language have? The automaton is minimal.
given: |
  initial: 1
  final: 1
  1 -a-> 2
  2 -a-> 3
  3 -a-> 1
  1 -b-> 2
  2 -b-> 1
  3 -b-> 3
hints:
  - Both letters permute the states, so every word does.
  - Are $ab$ and $ba$ the same map? How many permutations of three states are there at all?
solution: |
  A rotation and a swap generate every permutation of three things: $\varepsilon$, $a$, $aa$, $b$, $ab$ and $ba$. The monoid is a
  group, and its one idempotent is the identity.
