format: 2
title: 'Proof: an automaton is a sum of pieces'
kind: order
level: 2
statement: |
  This exercise and the ten after it prove the theorem, one result of the paper at a time. Put the steps in order. A
  **piece** is a reversible automaton with one initial state.

  **Proposition.** With any weights, a series is reversible exactly when it is a finite sum of series of pieces.
steps:
  - name: take
    needs: nothing
    text: >
      Let $\mathcal{A}$ be a reversible automaton. For each initial state $q$, make a copy $\mathcal{A}_q$ in which
      all other initial weights are 0.
  - name: piece
    needs: take
    text: >
      Each $\mathcal{A}_q$ has the arrows of $\mathcal{A}$, so it has no clash and is a piece.
  - name: runs
    needs: take
    text: >
      Every run of $\mathcal{A}$ starts in just one state, so the series of the $\mathcal{A}_q$ add up to that of
      $\mathcal{A}$.
  - name: side
    needs: nothing
    text: >
      For the converse, take some pieces and put them side by side, as one automaton $\mathcal{B}$.
  - name: union
    needs: side
    text: >
      No arrow joins two pieces, so $\mathcal{B}$ has no clash, and its series is the sum of theirs.
  - name: done
    needs: piece, runs, union
    text: >
      Both directions are shown, which proves the claim.
  - text: >
      For the converse, merge the initial states of the pieces into one state.
    false: >
      Two pieces may both leave their initial state by $a$, and after merging that is a clash.
hints:
  - >
    Each direction begins with the step that builds something. The two directions can come in either order.
solution: |
  Splitting by the initial state sorts the runs without changing an arrow. Putting pieces side by side adds their
  runs, and cannot make two arrows meet.
