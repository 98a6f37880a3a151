package retrograde.courses.people;

public enum CourseRole {
    STUDENT("Student"),
    /** Sees all work and may grade it, but changes neither the course nor its people. */
    ASSISTANT("Teaching assistant"),
    INSTRUCTOR("Instructor");

    private final String label;

    CourseRole(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
