format: 2
title: A DFA cannot guess
kind: lower-bound
level: 2
statement: |
  An NFA with four states accepts the words whose third letter from the end is $a$. Prove that a DFA needs eight.
for: dfa
states: 8
alphabet: [a, b]
language: (a|b)*a(a|b)(a|b)
model: |
  words: aaa, aab, aba, abb, baa, bab, bba, bbb
hints:
  - Any of the last three letters may yet become the third from the end.
solution: |
  Take all eight words of three letters. Two of them differ in some place. Append letters until that place is the third
  from the end, and exactly one of the two is in the language.
