package retrograde.courses.assignments;

/**
 * What makes an assignment an exam.
 *
 * @param minutes the time limit from the moment a student starts; 0 if the assignment is no exam
 * @param accessCode what a student must type to start; empty if nothing
 * @param closesSite whether people outside every course lose the site's study pages too while someone sits the exam
 */
public record Exam(int minutes, String accessCode, boolean closesSite) {
    public static final Exam NONE = new Exam(0, "", false);
    public static final int MAX_MINUTES = 24 * 60;

    public boolean isSet() {
        return minutes > 0;
    }

    public boolean needsCode() {
        return !accessCode.isEmpty();
    }
}
