format: 2
title: 'Proof: the theorem'
kind: order
level: 2
statement: |
  **Theorem.** Let $R$ be a nontrivial, locally finite, commutative ring. The supports of reversible automata over $R$
  are exactly the regular languages whose idempotents commute.

  You may use the results before this one, and the older result that those languages are the Boolean combinations of
  languages of reversible automata without weights.
steps:
  - name: take
    needs: nothing
    text: >
      Let $L$ be a regular language whose idempotents commute.
  - name: combination
    needs: take
    text: >
      By the older result, $L$ is a Boolean combination of languages of reversible automata without weights.
  - name: parity
    needs: combination
    text: >
      Parity gives the Boolean closure, so $L$ has a reversible automaton over $\mathbb{F}_2$.
  - name: ring
    needs: parity
    text: >
      Every ring does as much, so $\underline{L}$ is reversible over $R$, and its support is $L$ because $1 \ne 0$.
  - name: back
    needs: nothing
    text: >
      Conversely, no ring does more: the support of a reversible automaton over $R$ has a finite monoid whose
      idempotents commute.
  - name: done
    needs: ring, back
    text: >
      Both inclusions hold, which proves the theorem.
  - text: >
      The automaton over $\mathbb{F}_2$, read over $R$, has the same support.
    false: >
      Two runs that cancel over $\mathbb{F}_2$ add up to 2 modulo 3, which is not 0.
hints:
  - >
    The way from commuting idempotents to $R$ leads through $\mathbb{F}_2$.
solution: |
  Each hypothesis is used once: doing as much needs a nontrivial ring, and doing no more a locally finite and
  commutative one.
