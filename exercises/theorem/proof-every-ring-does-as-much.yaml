format: 2
title: 'Proof: every ring does as much'
kind: order
level: 2
statement: |
  **Lemma.** If $L$ has a reversible automaton over $\mathbb{F}_2$, then $\underline{L}$ is reversible over every
  nontrivial ring $R$.
steps:
  - name: split
    needs: nothing
    text: >
      There are languages $L_1, \ldots, L_n$ of pieces such that $L$ holds the words that lie in an odd number of
      them.
  - name: define
    needs: split
    text: >
      Over $R$, let $r$ add up the series of the intersection of any $j \ge 1$ of the $L_i$, with the factor
      $(-2)^{j-1}$.
  - name: reversible
    needs: define
    text: >
      $r$ is a sum of multiples of series of pieces, so it is reversible.
  - name: count
    needs: define
    text: >
      $r$ gives a word that lies in exactly $k$ of the $L_i$ the sum of $\binom{k}{j} (-2)^{j-1}$ for $j = 1, \ldots,
      k$.
  - name: binomial
    needs: count
    text: >
      By the binomial theorem, that sum is the integer $(1 - (-1)^k)/2$, which is 1 for odd $k$ and 0 for even $k$.
  - name: done
    needs: reversible, binomial
    text: >
      An equation between integers holds in every ring, so the reversible series $r$ is $\underline{L}$.
  - text: >
      Divide by 2 in $R$, which is possible because $R$ is nontrivial.
    false: >
      $\mathbb{Z}/4$ is nontrivial, and there nothing can be divided by 2. The division is done among the integers.
hints:
  - >
    Define the series first. That it is reversible, and that it has the right coefficients, can then be shown in
    either order.
solution: |
  The factors are chosen so that the count comes to 1 or 0 already among the integers. The proof uses neither that the
  ring is commutative nor that it is locally finite.
