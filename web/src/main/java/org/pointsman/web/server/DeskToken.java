package org.pointsman.web.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pointsman.common.input.InputException;
import org.pointsman.common.input.Source;

/** The secret that the desk's routes ask for when the server can be reached from other machines. */
public record DeskToken(String text) {
    private static final int RANDOM_BYTES = 24;
    private static final int LEAST_LENGTH = 8;
    private static final String BEARER = "Bearer ";

    public DeskToken {
        if (!text.matches("[\\x21-\\x7e]{" + LEAST_LENGTH + ",}")) {
            throw new InputException(
                    "",
                    "the token is too short or has unusual characters",
                    "Give at least " + LEAST_LENGTH + " ASCII characters without spaces.");
        }
    }

    /** The token that is kept in the folder, so that it outlasts a restart. A new one is made if there is none. */
    public static DeskToken of(@Nullable Path folder) {
        Path file = folder == null ? null : folder.resolve("token");
        if (file != null && Files.exists(file)) {
            return new DeskToken(Source.read(file).text().strip());
        }
        byte[] random = new byte[RANDOM_BYTES];
        new SecureRandom().nextBytes(random);
        DeskToken token = new DeskToken(Base64.getUrlEncoder().encodeToString(random));
        if (folder != null && file != null) {
            try {
                // A temporary file can be read by its owner alone.
                Path written = Files.writeString(Files.createTempFile(folder, "token", ".tmp"), token.text + "\n");
                Files.move(written, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw new InputException(
                        file.toString(), "cannot be written: " + e.getMessage(), "Give the token with --token.");
            }
        }
        return token;
    }

    /** Takes the request's Authorization header, or else a token from its address. The comparison takes constant time. */
    void check(@Nullable String authorization, @Nullable String inAddress) {
        boolean bearer = authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length());
        String given = authorization != null && bearer
                ? authorization.substring(BEARER.length()).strip()
                : Objects.requireNonNullElse(inAddress, "");
        if (!MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_8))) {
            throw new HttpRefusal(
                    401,
                    "no-token",
                    "this desk needs its token, which the server printed when it started. Send it as \"Authorization: Bearer TOKEN\".");
        }
    }
}
