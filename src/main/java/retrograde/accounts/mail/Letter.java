package retrograde.accounts.mail;

import org.jspecify.annotations.Nullable;

/** A plain-text message. It is erased unsent if the account or the member of a course whom it is for is erased. */
public record Letter(@Nullable Long personId, @Nullable Long memberId, String recipient, String subject, String body) {
    public static Letter toAccount(long personId, String recipient, String subject, String body) {
        return new Letter(personId, null, recipient, subject, body);
    }

    public static Letter toMember(long memberId, String recipient, String subject, String body) {
        return new Letter(null, memberId, recipient, subject, body);
    }
}
