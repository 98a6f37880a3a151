format: 2
title: 'Proof: sums and multiples'
kind: order
level: 2
statement: |
  **Proposition.** With any weights, if the series $r$ and $s$ are reversible and $x$ is a weight, then $r + s$, $xr$
  and $rx$ are reversible. You may use that the reversible series are the finite sums of series of pieces.
steps:
  - name: split
    needs: nothing
    text: >
      Write both $r$ and $s$ as finite sums of series of pieces.
  - name: sum
    needs: split
    text: >
      All those series together add up to $r + s$, which is therefore reversible.
  - name: take
    needs: nothing
    text: >
      Take a reversible automaton $\mathcal{A}$ for $r$.
  - name: left
    needs: take
    text: >
      Multiplying each initial weight of $\mathcal{A}$ by $x$ on the left gives $xr$, and doing so to each final
      weight on the right gives $rx$.
  - name: same
    needs: left
    text: >
      Neither change touches an arrow, so both new automata are reversible.
  - name: done
    needs: sum, same
    text: >
      So the sum and both multiples are reversible.
  - text: >
      Multiplying the weight of each arrow of $\mathcal{A}$ by $x$ gives $xr$.
    false: >
      A word with $n$ letters would pick up $x$ once for each letter, and the empty word not at all.
hints:
  - >
    A run uses one initial weight and one final weight, however long it is.
solution: |
  The sum comes from the previous result. A factor must be picked up once in every run, so it goes on the initial or
  the final weights.
