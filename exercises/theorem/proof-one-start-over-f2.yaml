format: 2
title: 'Proof: one start gains nothing from parity'
kind: order
level: 2
statement: |
  **Proposition.** The pieces over $\mathbb{F}_2$ accept the same languages as the pieces without weights. You may use
  that a piece without weights works with any weights.
steps:
  - name: take
    needs: nothing
    text: >
      Take a piece over $\mathbb{F}_2$, and let $\mathcal{A}$ be the same drawing without weights.
  - name: one
    needs: take
    text: >
      In this drawing, a word has either one accepting run or none.
  - name: odd
    needs: one
    text: >
      The number of those runs is thus odd exactly when there is a run at all.
  - name: same
    needs: odd
    text: >
      Hence $\mathcal{A}$ accepts the words whose coefficient over $\mathbb{F}_2$ is 1, and no others.
  - name: back
    needs: nothing
    text: >
      In the other direction, a piece without weights keeps its language when it is read over $\mathbb{F}_2$, by the
      previous result.
  - name: done
    needs: same, back
    text: >
      So the two sorts of piece accept the same languages.
  - text: >
      Every reversible automaton has at most one run on each word.
    false: >
      It can have one from each initial state. That is how $a^+$ is accepted over $\mathbb{F}_2$.
hints:
  - >
    Parity differs from ordinary acceptance only for a word with two or more accepting runs.
solution: |
  Runs can cancel only if there are two of them, and a piece is deterministic.
