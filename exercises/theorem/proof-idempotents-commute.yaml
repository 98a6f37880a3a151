format: 2
title: 'Proof: no ring does more'
kind: order
level: 2
statement: |
  **Lemma.** If $L$ is the support of a reversible automaton $\mathcal{A}$ over a locally finite commutative ring,
  then the idempotents of $L$ commute.

  The **table** of a word has, in row $p$ and column $q$, the weight with which the word leads from $p$ to $q$. You
  may use that the idempotents of a language commute if those of any finite monoid that decides it do.
steps:
  - name: monoid
    needs: nothing
    text: >
      Let $M$ be the monoid of the tables of all words. The table of a word decides whether it is in $L$.
  - name: finite
    needs: monoid
    text: >
      The weights of $\mathcal{A}$ give only finitely many sums and products, so $M$ is finite.
  - name: shape
    needs: monoid
    text: >
      $\mathcal{A}$ has no clash, so a table in $M$ has at most one nonzero entry in each row and in each column.
  - name: twice
    needs: shape
    text: >
      Let an idempotent table lead from $p$ to $q$. Applied twice it does the same, so it also leads from $q$ to $q$.
  - name: diagonal
    needs: twice
    text: >
      Column $q$ has only one nonzero entry, so $p = q$: an idempotent table is zero off its diagonal.
  - name: commute
    needs: diagonal
    text: >
      Two such tables are multiplied entry by entry, and the weights commute, so the idempotents of $M$ commute.
  - name: done
    needs: commute, finite
    text: >
      So the idempotents of $L$ commute too.
  - text: >
      The weights commute, so any two tables in $M$ commute.
    false: >
      The tables of $ab$ and $ba$ differ for the automaton of $(ab)^*$, whose weights are all 1.
  - text: >
      Every entry of an idempotent table is 0 or 1.
    false: >
      Modulo 6, the weights 3 and 4 are idempotent too.
hints:
  - >
    Find the shape of every table, and then the shape of an idempotent one.
solution: |
  An idempotent cannot move a state, so it only multiplies each state by a weight. Local finiteness makes the monoid
  finite, and commutativity lets two such tables change places.
