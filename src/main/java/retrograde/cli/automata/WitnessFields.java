package retrograde.cli.automata;

import java.util.Map;
import java.util.TreeMap;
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
        return Map.of(CLASS_NAMES.getOrDefault(obstacle.rulesOut(), ""), obstacle);
    }
}
