package retrograde.courses.assignments;

import java.time.Instant;

/** The dates that one section has for an assignment, in place of the class's. */
public record SectionDates(String section, Instant opensAt, Instant dueAt, Instant closesAt) {}
