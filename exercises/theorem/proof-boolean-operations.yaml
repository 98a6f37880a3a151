format: 2
title: 'Proof: parity allows every Boolean operation'
kind: order
level: 2
statement: |
  **Proposition.** The languages of reversible automata over $\mathbb{F}_2$ are closed under complement, intersection
  and union. You may use the five results before this one.
steps:
  - name: all
    needs: nothing
    text: >
      One state with a loop on every letter is a reversible automaton $\mathcal{U}$ that gives every word 1.
  - name: complement
    needs: all
    text: >
      Adding $\mathcal{U}$ to an automaton swaps the coefficients 0 and 1, which gives the complement.
  - name: split
    needs: nothing
    text: >
      Write $\underline{K} = \underline{K_1} + \ldots + \underline{K_m}$ and $\underline{L} = \underline{L_1} + \ldots
      + \underline{L_n}$, where pieces accept all the $K_i$ and $L_j$.
  - name: multiply
    needs: split
    text: >
      Multiplying these sums at each word shows that $\underline{K \cap L}$ is the sum of all the $\underline{K_i \cap
      L_j}$.
  - name: meet
    needs: multiply
    text: >
      Each term of that sum is the series of a piece, so $K \cap L$ has a reversible automaton.
  - name: union
    needs: complement, meet
    text: >
      A union is the complement of the intersection of the complements, so it has one too.
  - text: >
      Making the final states non-final, and the others final, gives the complement.
    false: >
      A word on which the automaton gets stuck is rejected both before and after.
  - text: >
      Putting two automata side by side gives the union.
    false: >
      Over $\mathbb{F}_2$, a word that both accept then gets $1 + 1 = 0$.
hints:
  - >
    Union comes last, because it is made of the other two.
solution: |
  Over $\mathbb{F}_2$, "not" is adding 1 and "and" is multiplying. Sums of pieces are closed under both.
