package retrograde.grading.distance;

/**
 * Where one cell could join a run on a word's beginning to a run on its rest. For each label, and for each kind of mark,
 * it holds sets of states as in {@link Cells}.
 */
final class WordGaps {
    /** For each label, the states in which it may be read next. */
    final long[] sources;

    /** For each label, the states from which the rest of the word after it is accepted. */
    final long[] targets;

    /** The states in which the word ends. */
    long ends;

    /** The states from which the whole word is accepted. */
    long starts;

    WordGaps(int[] word, Cells cells, boolean withEpsilon) {
        long[] reached = cells.reached(word);
        long[] finishing = cells.finishing(word);
        sources = new long[cells.epsilon + 1];
        targets = new long[cells.epsilon + 1];
        for (int i = 0; i <= word.length; i++) {
            sources[cells.epsilon] |= withEpsilon ? reached[i] : 0;
            targets[cells.epsilon] |= finishing[i];
            if (i < word.length) {
                sources[word[i]] |= reached[i];
                targets[word[i]] |= finishing[i + 1];
            }
        }
        ends = reached[word.length];
        starts = finishing[0];
    }

    void keepThoseOf(WordGaps other) {
        for (int label = 0; label < sources.length; label++) {
            sources[label] &= other.sources[label];
            targets[label] &= other.targets[label];
        }
        ends &= other.ends;
        starts &= other.starts;
    }

    boolean canBeBridged() {
        for (int label = 0; label < sources.length; label++) {
            if (sources[label] != 0 && targets[label] != 0) {
                return true;
            }
        }
        return (ends | starts) != 0;
    }
}
