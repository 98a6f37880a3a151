format: 2
title: 'Proof: parity gives the Boolean closure'
kind: order
level: 2
statement: |
  **Theorem.** The languages of reversible automata over $\mathbb{F}_2$ are exactly the Boolean combinations of
  languages of reversible automata without weights.
steps:
  - name: contains
    needs: nothing
    text: >
      Every language of a reversible automaton without weights has one over $\mathbb{F}_2$, since parity loses no
      language.
  - name: closed
    needs: contains
    text: >
      So has every Boolean combination of such languages, since parity allows every Boolean operation.
  - name: split
    needs: nothing
    text: >
      For the converse, write a reversible series over $\mathbb{F}_2$ as $r_1 + \ldots + r_n$, where each $r_i$ is the
      series of a piece.
  - name: each
    needs: split
    text: >
      The support $L_i$ of each $r_i$ has a reversible automaton without weights, since one start gains nothing from
      parity.
  - name: parity
    needs: each
    text: >
      The support of the sum holds the words that lie in an odd number of the $L_i$, which is a Boolean combination of
      them.
  - name: done
    needs: closed, parity
    text: >
      Each class contains the other, so they are equal.
  - text: >
      The support of the sum is $L_1 \cup \ldots \cup L_n$.
    false: >
      A word in two of them gets $1 + 1 = 0$. If this held, $a^+$ would be reversible without weights.
hints:
  - >
    Show that each class contains the other.
solution: |
  One inclusion is closure. For the other, a sum over $\mathbb{F}_2$ is a repeated "exactly one of the two". It is
  known from earlier work, by Ash, Margolis and Pin among others, that these Boolean combinations are the regular
  languages whose idempotents commute.
