package retrograde.cli.automata;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import retrograde.automata.Word;
import retrograde.reversibility.classes.LanguageClass;
import retrograde.reversibility.classes.Obstacle;

/** How classes and obstacles appear in JSON. */
final class WitnessFields {
    static final Map<LanguageClass, String> CLASS_NAMES = new TreeMap<>(Map.of(
            LanguageClass.BIDETERMINISTIC, "bideterministic",
            LanguageClass.ONE_REVERSIBLE, "oneReversible",
            LanguageClass.PIN_REVERSIBLE, "pinReversible",
            LanguageClass.ECOM, "ecom"));

    private WitnessFields() {}

    /** One or two words, called u and v. */
    static Map<String, Word> of(List<Word> words) {
        return new TreeMap<>(
                words.size() == 1 ? Map.of("u", words.get(0)) : Map.of("u", words.get(0), "v", words.get(1)));
    }

    /** The obstacle's words, under the name of the class that they rule out. */
    static Map<String, Object> of(Obstacle obstacle, boolean series) {
        if (obstacle instanceof Obstacle.NonCommuting pair) {
            Map<String, Object> words =
                    new TreeMap<>(Map.of("u", pair.u(), "v", pair.v(), "x", pair.x(), "y", pair.y()));
            if (series) {
                words.put("coefficient", pair.uFirst());
            }
            return Map.of(series ? "series" : "ecom", words);
        }
        if (obstacle instanceof Obstacle.InSupport support) {
            return of(support.inSupport(), false);
        }
        if (obstacle instanceof Obstacle.RepeatedRoot root) {
            return Map.of("repeatedRoot", root);
        }
        return Map.of(CLASS_NAMES.getOrDefault(obstacle.rulesOut(), ""), obstacle);
    }
}
