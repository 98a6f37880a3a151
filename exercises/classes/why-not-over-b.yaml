format: 2
title: What survives without weights
kind: choice
level: 2
statement: |
  Let $K$ and $L$ have reversible automata over $\mathbb{B}$. Which of these are sure to have one over $\mathbb{B}$ too?
options:
  - text: $K \cup L$
    correct: true
    why: Put the automata side by side. Over $\mathbb{B}$ two runs are as good as one.
  - text: $K \cap L$
    correct: true
    why: The product of reversible automata is reversible.
  - text: The complement of $L$
    why: The complement of $\{\varepsilon\}$ over one letter is $a^+$.
  - text: The concatenation $KL$, which holds each word of $K$ followed by each word of $L$
    why: Both $a^*$ and $b^*$ are reversible, and $a^*b^*$ is not. Its idempotents $a^\omega$ and $b^\omega$ do not commute, so no weights help it.
  - text: The mirror image of $L$, which holds its words written backwards
    correct: true
    why: Turn every arrow round, and exchange initial and final states. The definition is symmetric.
hints:
  - For each, look for a construction that makes no clash, or for a way to make $a^+$ or $a^*b^*$.
solution: |
  Union, intersection and mirror image work without weights. Weights in $\mathbb{F}_2$ add the complement. Nothing adds concatenation.
