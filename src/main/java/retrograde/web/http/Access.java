package retrograde.web.http;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import retrograde.accounts.Person;

/**
 * The rule that says who may use a route. It throws a {@link Problem}, or hands the route what it has established, such
 * as the account or the member of a course, so that a route cannot act on anything that was not checked.
 */
@FunctionalInterface
public interface Access<T> {
    Access<Request> ANYONE = request -> request;

    Access<Person> ACCOUNT = request -> request.account().orElseThrow(Problem::signInNeeded);

    Access<Person> ADMINISTRATOR = ACCOUNT.only(Person::isAdministrator, "Only an administrator can do this.");

    T admit(Request request);

    default Access<T> only(Predicate<T> allowed, String otherwise) {
        return request -> {
            T admitted = admit(request);
            if (!allowed.test(admitted)) {
                throw Problem.forbidden(otherwise);
            }
            return admitted;
        };
    }

    /**
     * A rule that applies this one and then looks something up with its result, such as a member's assignment. If the
     * look-up is empty, the reply is 404.
     */
    default <U> Access<U> then(BiFunction<Request, T, Optional<U>> lookUp) {
        return request -> lookUp.apply(request, admit(request)).orElseThrow(Problem::notFound);
    }
}
