format: 2
title: Is every finite language reversible?
kind: example
level: 2
statement: |
  Prove or refute: every finite language has a reversible automaton with one initial state.
  To refute it, give a counterexample. To prove it, say that there is none, and why.
alphabet: [a, b]
properties: [finite, not in one-reversible]
allowImpossible: true
options:
  - text: The minimal automaton of a finite language never has a clash.
    why: In the minimal automaton of $\{aa, ba\} \cup \{b\}$, two $a$-arrows enter the same state.
  - text: Each word can have a path of its own, from an initial state of its own.
    why: That automaton is reversible, but it has one initial state for each word.
  - text: One state for each prefix of a word gives a tree, in which at most one arrow enters each state.
    correct: true
    why: The tree is deterministic, its root is the one initial state, and no two arrows meet.
  - text: The idempotents of a finite language commute.
    why: They do, but that only puts the language in ECom.
hints:
  - Try $\{aa, ab, ba\}$. Its minimal automaton has a clash. Could you remove it?
  - Copying states removes a clash that lies on no cycle. Where are the cycles here?
solution: |
  The claim is true. Take a state for each prefix of a word of the language, with an arrow from $w$ to $wa$ on $a$, and make the words
  of the language final. At most one arrow enters each state, so there is no clash. The empty prefix is the only initial state.
