package retrograde.accounts;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Hashes passwords with Argon2id. Each hash holds 19 MiB while it runs, so only a few run at once. */
final class Passwords {
    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 200;
    private static final Argon2Function ARGON2ID = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    private static final Semaphore RUNNING =
            new Semaphore(Math.min(4, Runtime.getRuntime().availableProcessors()), true);

    private Passwords() {}

    /** Refuses a password that is too short or too long. */
    static String hash(String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw new RefusedException("A password needs " + MIN_LENGTH + " to " + MAX_LENGTH + " characters.");
        }
        return inTurn(() -> Password.hash(normalized(password))
                .addRandomSalt(16)
                .with(ARGON2ID)
                .getResult());
    }

    static boolean matches(String password, String hash) {
        return inTurn(() -> Password.check(normalized(password), hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    /** Takes as long as a real check, so that the time of a refusal does not tell whether the account exists. */
    static void checkAgainstNothing() {
        hash(Tokens.fresh());
    }

    // Keyboards compose accents in different ways, so a password is normalised before it is hashed.
    private static String normalized(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static <T> T inTurn(Supplier<T> work) {
        RUNNING.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            RUNNING.release();
        }
    }
}
