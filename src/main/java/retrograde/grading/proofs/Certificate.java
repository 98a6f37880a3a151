package retrograde.grading.proofs;

import java.util.List;
import retrograde.automata.Word;

/** The words that prove a lower bound. For a DFA there are no suffixes, since the checker finds those. */
public record Certificate(List<Word> prefixes, List<Word> suffixes) {}
