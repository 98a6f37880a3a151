format: 2
title: 'Proof: parity loses no language'
kind: order
level: 2
statement: |
  **Lemma.** Every language $L$ of a reversible automaton without weights has a reversible automaton over
  $\mathbb{F}_2$.
steps:
  - name: split
    needs: nothing
    text: >
      Split the automaton by its initial states, so that $L = L_1 \cup \ldots \cup L_n$ and a piece accepts each
      $L_i$.
  - name: define
    needs: split
    text: >
      Let $r$ be the sum over $\mathbb{F}_2$ of the series of all the intersections of one or more of the $L_i$.
  - name: reversible
    needs: define
    text: >
      A piece accepts each of those intersections, so $r$ is reversible.
  - name: count
    needs: split
    text: >
      A word that lies in exactly $k$ of the $L_i$ lies in $2^k - 1$ of the intersections of one or more of them.
  - name: odd
    needs: count
    text: >
      That number is odd if $k \ge 1$, and is 0 if $k = 0$.
  - name: done
    needs: reversible, odd
    text: >
      So the reversible series $r$ gives 1 to just the words of $L$.
  - text: >
      The series $\underline{L_1} + \ldots + \underline{L_n}$ over $\mathbb{F}_2$ is $\underline{L}$.
    false: >
      A word that lies in exactly two of them gets 0.
hints:
  - >
    Count in how many terms of the sum one word lies.
solution: |
  The pieces alone would cancel where they overlap. With all their intersections added, each word of the union is
  counted an odd number of times.
