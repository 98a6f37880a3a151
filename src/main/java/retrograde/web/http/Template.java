package retrograde.web.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public record as the model of a page. Each of its components, and each public method without parameters, is a
 * variable of the template. The record itself is the variable {@code page}, for the methods that take arguments.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Template {
    /** The path under {@code templates/}, without {@code .html}. */
    String value();
}
