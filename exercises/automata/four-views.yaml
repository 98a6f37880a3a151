format: 2
title: Four views of one language
kind: parts
level: 2
statement: |
  Let $L$ be the set of words over $\{a, b\}$ in which every $b$ is directly followed by an $a$.
alphabet: [a, b]
language: (a|ba)*
parts:
  - kind: short
    statement: Give some examples.
    points: 2
    questions:
      - ask: words-in
        count: 2
        language: (a|ba)*
      - ask: words-out
        count: 2
        language: (a|ba)*
    hints:
      - A word that ends in $b$ has a $b$ that is followed by nothing.
    solution: |
      The words $aa$ and $aba$ are in $L$. The word $ab$ is not, because nothing follows its $b$, and neither is $bba$.
  - kind: expression
    statement: Give a regular expression for $L$.
    points: 3
    hints:
      - Cut a word of $L$ after each $a$. Which pieces can occur?
    solution: |
      Cutting after each $a$ leaves only the pieces $a$ and $ba$, and any sequence of those is in $L$.
  - kind: construct
    statement: Draw a deterministic automaton for $L$ that reads the word in pieces $a$ and $ba$.
    points: 3
    after: b
    require: [deterministic]
    hints:
      - One state is for "between two pieces", and one for "inside a piece".
    solution: |
      The initial state is final, and has a loop on $a$. A $b$ leads to a second state, from which only an $a$ goes back.
  - kind: written
    statement: Prove that $uv$ is in $L$ whenever $u$ and $v$ are.
    points: 2
    rubric:
      - text: Every $b$ of $uv$ lies in $u$ or in $v$.
        points: 1
      - text: The $a$ that follows it lies in the same word, so it follows it in $uv$ too.
        points: 1
    hints:
      - Take any $b$ of $uv$, and ask which of the two words it comes from.
    solution: |
      Any $b$ of $uv$ lies in $u$ or in $v$. That word is in $L$, so it has an $a$ directly after this $b$. The two
      letters are still neighbours in $uv$.
