format: 2
title: Which series can be reversed?
kind: choice
level: 2
statement: |
  Which of these series have a reversible automaton over $\mathbb{Z}$?
options:
  - text: $3^{|w|} - 1$
    correct: true
    why: One state triples on every letter, and a second takes 1 away.
  - text: $|w|$
    why: The coefficients of $a^k, a^{2k}, \ldots$ would be a sum of terms $c \cdot r^n$, and $kn$ is none.
  - text: $1$ for the words that contain $a$, and $0$ for the others
    correct: true
    why: It is $\Sigma^* - b^*$, in every ring.
  - text: $1$ for the words that end in $a$, and $0$ for the others
    why: It has two values, so its level sets decide. The idempotents $a$ and $b$ do not commute in them.
  - text: $(-1)^{|w|_a} \cdot 2^{|w|_b}$
    correct: true
    why: One state does it, with the weights $-1$ and 2 on its loops.
hints:
  - Powers are easy. Plain counts are impossible. With finitely many values, look at the level sets.
solution: |
  Sums of powers need only loops. A series with finitely many values is reversible just if the idempotents of its level sets commute.
