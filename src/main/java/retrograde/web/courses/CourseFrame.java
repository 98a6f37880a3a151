package retrograde.web.courses;

import retrograde.courses.people.Member;
import retrograde.web.http.Page;
import retrograde.web.http.Reply;

/** What all pages of a course share: its address, and the variables {@code reader}, {@code course} and {@code base}. */
public final class CourseFrame {
    /** The route of a course, to which those of its pages are appended. */
    public static final String COURSE = "/courses/{course}";

    private CourseFrame() {}

    public static Page page(Member reader, String template, String title) {
        return Page.of(template, title)
                .stylesheet("/css/courses.css")
                .with("reader", reader)
                .with("course", reader.course())
                .with("base", path(reader, ""));
    }

    public static String path(Member reader, String rest) {
        return "/courses/" + reader.course().id() + rest;
    }

    public static Reply redirect(Member reader, String rest, String notice) {
        return Reply.redirect(path(reader, rest), notice);
    }
}
