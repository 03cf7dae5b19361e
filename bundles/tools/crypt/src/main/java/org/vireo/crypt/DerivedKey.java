package org.vireo.crypt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;
import org.vireo.api.buffer.Secret;
import org.vireo.api.buffer.Secrets;
import org.vireo.api.core.EditorException;
import org.vireo.api.text.Text;

/** A key stretched from the user's words, and format 1 of what it seals: see docs/files.md. */
final class DerivedKey implements Secret {
    private static final byte FORMAT = 1;
    private static final int ROUNDS = 600_000;

    /** A header that asks for more is taken for damaged, since the work goes on even after a ^C. */
    private static final int MOST_ROUNDS = 10_000_000;

    private static final int SALT_BYTES = 16;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;
    private static final int ROUNDS_AT = Secrets.MAGIC.length() + 1;
    private static final int HEADER_BYTES = ROUNDS_AT + Integer.BYTES + SALT_BYTES;

    private final SecureRandom random = new SecureRandom();
    private final byte[] header;
    private final SecretKey key;

    private DerivedKey(String words, byte[] header) {
        this.header = header;
        PBEKeySpec spec = new PBEKeySpec(
                Normalizer.normalize(words, Normalizer.Form.NFC).toCharArray(),
                Arrays.copyOfRange(header, HEADER_BYTES - SALT_BYTES, HEADER_BYTES),
                ByteBuffer.wrap(header).getInt(ROUNDS_AT),
                256);
        try {
            key = new SecretKeySpec(
                    SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                            .generateSecret(spec)
                            .getEncoded(),
                    "AES");
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    static DerivedKey fresh(String words) {
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        return new DerivedKey(
                words,
                ByteBuffer.allocate(HEADER_BYTES)
                        .put(Secrets.MAGIC.getBytes(UTF_8))
                        .put(FORMAT)
                        .putInt(ROUNDS)
                        .put(salt)
                        .array());
    }

    /** The key that these words would have been for some sealed bytes, which must have passed {@link #requireKnown}. */
    static DerivedKey matching(String words, byte[] sealed) {
        return new DerivedKey(words, Arrays.copyOf(sealed, HEADER_BYTES));
    }

    static void requireKnown(byte[] sealed, String name) {
        if (sealed.length >= ROUNDS_AT && sealed[ROUNDS_AT - 1] != FORMAT) {
            throw new EditorException(
                    name + " is encrypted in format " + sealed[ROUNDS_AT - 1] + ", which needs a later Vireo");
        }
        int rounds = sealed.length < HEADER_BYTES + NONCE_BYTES + TAG_BYTES
                ? 0
                : ByteBuffer.wrap(sealed).getInt(ROUNDS_AT);
        if (rounds < 1 || rounds > MOST_ROUNDS) {
            throw new EditorException(name + " is encrypted, and damaged");
        }
    }

    /** Whether some bytes were sealed with this key's salt. */
    boolean fits(byte[] sealed) {
        return Arrays.equals(header, 0, HEADER_BYTES, sealed, 0, HEADER_BYTES);
    }

    @Override
    public byte[] seal(byte[] plain) {
        byte[] nonce = new byte[NONCE_BYTES];
        random.nextBytes(nonce);
        byte[] sealed = ByteBuffer.allocate(HEADER_BYTES + NONCE_BYTES + plain.length + TAG_BYTES)
                .put(header)
                .put(nonce)
                .array();
        try {
            cipher(Cipher.ENCRYPT_MODE, sealed).doFinal(plain, 0, plain.length, sealed, HEADER_BYTES + NONCE_BYTES);
            return sealed;
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    /** Empty if the key is wrong or a byte has changed: the two cannot be told apart. */
    Optional<Text> open(byte[] sealed) {
        try {
            int start = HEADER_BYTES + NONCE_BYTES;
            return Optional.of(
                    Text.of(cipher(Cipher.DECRYPT_MODE, sealed).doFinal(sealed, start, sealed.length - start)));
        } catch (AEADBadTagException e) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private Cipher cipher(int direction, byte[] sealed) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(direction, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, sealed, HEADER_BYTES, NONCE_BYTES));
        cipher.updateAAD(sealed, 0, HEADER_BYTES);
        return cipher;
    }

    private static EditorException unavailable(GeneralSecurityException cause) {
        return new EditorException("This Java cannot encrypt: " + cause.getMessage());
    }
}
