package retrograde.cli.downloads;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of a file in a learning platform's download says about who handed it in.
 *
 * @param student their name as far as the file's name gives it, or blank
 * @param id what the platform calls them, which tells two students of one name apart, or blank
 */
public record PlatformFileName(Platform platform, String student, String id) {
    /** Tried in this order. Each pattern has the groups "student" and "id", which may match nothing. */
    public enum Platform {
        /** "Ada Example_123_assignsubmission_file/a.txt". Under blind marking, the name is "Participant". */
        MOODLE("(?:^|/)(?<student>[^/]+?)(?:_(?<id>\\d+))?_assignsubmission_"),
        /** "Homework_aexample_attempt_2027-03-01-09-00-00_a.txt", beside a receipt that ends in "-00.txt". */
        BLACKBOARD("(?<student>)_(?<id>[^/_]+)_attempt_\\d{4}(?:-\\d\\d){5}(?:_[^/]*|\\.txt)$"),
        /** "123-456 - Ada Example - Mar 1, 2027 900 AM", as a folder or before the file's own name. */
        BRIGHTSPACE("(?:^|/)(?<id>\\d+-\\d+) - (?<student>[^/]+?) ?- (?:(?!- )[^/])*?\\b20\\d\\d\\b"),
        /** "LATE_anon_x7Yz2_456_a.txt", under anonymous grading. */
        CANVAS_ANONYMOUS("(?:^|/)(?<student>)(?:LATE_)?(?<id>anon_\\p{Alnum}+)_(?:\\d+_[^/]*|(?:text|link)\\.html)$"),
        /** "exampleada_LATE_123_456_a.txt" or "exampleada_123_text.html". The first number is the student's. */
        CANVAS("(?:^|/)(?<student>[^/_]+)_(?:(?i:LATE)_)?(?<id>\\d+)_(?:\\d+_[^/]*|(?:text|link)\\.html)$"),
        /** A folder for each student, or else nothing known. */
        NONE("(?<id>)(?:(?<student>[^/]+)/)?[^/]*$");

        private final Pattern pattern;

        Platform(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    public static PlatformFileName of(String relativePath) {
        for (Platform platform : Platform.values()) {
            Matcher match = platform.pattern.matcher(relativePath.replace('\\', '/'));
            if (match.find()) {
                return new PlatformFileName(
                        platform,
                        Objects.toString(match.group("student"), ""),
                        Objects.toString(match.group("id"), ""));
            }
        }
        throw new AssertionError("The last pattern matches every name");
    }
}
