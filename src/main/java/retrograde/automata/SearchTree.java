package retrograde.automata;

import java.util.ArrayList;
import java.util.List;
import retrograde.automata.work.IntList;

/** Remembers how a breadth-first search reached each node, so that its word can be spelt out. Node 0 is the root. */
public final class SearchTree {
    private final Alphabet alphabet;
    private final IntList parents = new IntList();
    private final IntList letters = new IntList();

    public SearchTree(Alphabet alphabet) {
        this.alphabet = alphabet;
        add(-1, -1);
    }

    /** Adds the next node. */
    public void add(int parent, int letter) {
        parents.add(parent);
        letters.add(letter);
    }

    public int size() {
        return parents.size();
    }

    public Word wordTo(int node) {
        List<String> backwards = new ArrayList<>();
        for (int at = node; at != 0; at = parents.get(at)) {
            backwards.add(alphabet.letter(letters.get(at)));
        }
        return new Word(backwards).reversed();
    }
}
