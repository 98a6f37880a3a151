format: 2
title: 'Proof: a piece works with any weights'
kind: order
level: 2
statement: |
  Write $\underline{L}$ for the series that gives 1 to the words of $L$, and 0 to all others.

  **Proposition.** If a piece without weights accepts $L$, then with any weights in which $1 \ne 0$, a piece has the
  series $\underline{L}$.
steps:
  - name: take
    needs: nothing
    text: >
      Take a piece for $L$. Give the weight 1 to its arrows, its initial state and its final states, and call the
      result $\mathcal{A}$.
  - name: one
    needs: take
    text: >
      $\mathcal{A}$ has one initial state, and no state has two arrows out with one letter, so no word has two runs.
  - name: weight
    needs: take
    text: >
      Every accepting run of $\mathcal{A}$ has the weight 1, a product of ones.
  - name: value
    needs: one, weight
    text: >
      A word of $L$ thus gets exactly 1, and any other word gets 0.
  - name: done
    needs: value
    text: >
      So $\mathcal{A}$, which has the arrows of a piece, has the series $\underline{L}$.
  - text: >
      A word with several accepting runs still gets 1, since $1 + 1 = 1$.
    false: >
      That holds over $\mathbb{B}$ only. Over $\mathbb{F}_2$ the sum is 0.
hints:
  - >
    The coefficient is a sum of products. One step deals with the sum, and one with the products.
solution: |
  With one run at most, nothing is ever added, and only ones are multiplied. So it does not matter which weights are
  used.
