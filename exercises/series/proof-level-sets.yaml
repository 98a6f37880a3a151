format: 2
title: 'Proof: reversible series'
kind: order
level: 2
statement: |
  **Proposition.** Let $r$ be the series of an automaton over a nontrivial finite commutative ring $R$. Then $r$ is
  reversible exactly when, for each $x$ in $R$, the series $r - x$, with $x$ taken from every coefficient, has a
  support whose idempotents commute.
steps:
  - name: shift
    needs: nothing
    text: >
      Suppose that $r$ is reversible. Adding one state with a loop on every letter and the final weight $-x$ shows
      that $r - x$ is reversible.
  - name: support
    needs: shift
    text: >
      By the theorem, the idempotents of its support then commute.
  - name: level
    needs: nothing
    text: >
      For the converse, suppose that all these supports have commuting idempotents, and let $L_x$ hold the words with
      the coefficient $x$.
  - name: complement
    needs: level
    text: >
      $L_x$ is the complement of the support of $r - x$, so it has the same monoid, and $\underline{L_x}$ is
      reversible over $R$.
  - name: sum
    needs: level
    text: >
      $r$ is the sum of the finitely many series $x \cdot \underline{L_x}$.
  - name: back
    needs: sum, complement
    text: >
      As a sum of multiples of reversible series, $r$ is reversible.
  - name: done
    needs: support, back
    text: >
      Both directions hold, which proves the claim.
  - text: >
      It is enough to look at $x = 0$, since a series with a reversible support is reversible.
    false: >
      Modulo 3, give 2 to the words that end in $a$ and 1 to the others. Its support is every word, and it is not
      reversible.
hints:
  - >
    For the converse, build the series from its level sets.
solution: |
  A series with finitely many values is a sum of multiples of its level sets, and the theorem says when those are
  reversible.
