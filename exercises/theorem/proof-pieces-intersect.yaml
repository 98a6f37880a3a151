format: 2
title: 'Proof: pieces can be intersected'
kind: order
level: 2
statement: |
  **Proposition (Axelsen, Holzer and Kutrib).** If pieces without weights accept $K$ and $L$, then a piece accepts $K
  \cap L$.
steps:
  - name: take
    needs: nothing
    text: >
      Build the product of the two pieces: its states are pairs, a letter moves both halves, and a pair is initial or
      final if both halves are.
  - name: language
    needs: take
    text: >
      A word is accepted by the product exactly when both halves accept it.
  - name: out
    needs: take
    text: >
      A pair has at most one $a$-arrow out, because each half has at most one.
  - name: in
    needs: take
    text: >
      If two pairs enter the same pair by $a$, their first halves are equal and so are their second halves, because
      neither piece has a clash.
  - name: piece
    needs: out, in
    text: >
      So the product has no clash, and as it has one initial pair, it is a piece.
  - name: done
    needs: piece, language
    text: >
      This piece accepts $K \cap L$.
  - text: >
      First add a trap state to each piece, so that no arrow is missing.
    false: >
      The trap has a loop on $a$, and any other $a$-arrow into it clashes with that loop.
hints:
  - >
    After the construction there are three things to check, in any order: the language, arrows out, and arrows in.
solution: |
  The product runs both pieces at once, forwards and backwards. An intersection needs no trap, because a word that
  gets stuck in one half is rejected anyway.
