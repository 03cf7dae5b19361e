package org.vireo.remote;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import org.vireo.api.text.Utf8;

/** JSON values on a socket, one to a line. */
final class Wire {
    private final SocketChannel channel;
    private final InputStream in;
    private final int longestLine;

    Wire(SocketChannel channel, int longestLine) {
        this.channel = channel;
        this.longestLine = longestLine;
        in = new BufferedInputStream(Channels.newInputStream(channel));
    }

    /** The next line that is not blank; empty at the end. One that is too long is a {@link Fault}. */
    Optional<String> readLine() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next >= 0 && (next != '\n' || line.size() == 0); next = in.read()) {
            if (line.size() == longestLine) {
                throw new Fault(Fault.INVALID_REQUEST, "A line may have at most " + longestLine + " bytes");
            }
            if (next > ' ' || line.size() > 0) {
                line.write(next);
            }
        }
        return line.size() == 0 ? Optional.empty() : Optional.of(Utf8.decode(line.toByteArray()));
    }

    static JsonElement parse(String line) {
        JsonReader reader = new JsonReader(new StringReader(line));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement value = JsonParser.parseReader(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("more follows");
            }
            return value;
        } catch (IOException | JsonParseException e) {
            throw new Fault(Fault.PARSE_ERROR, "That line is not one JSON value");
        }
    }

    /** Bytes of the user's text that are not UTF-8 go as escapes, so that the line always is. */
    void write(JsonElement value) throws IOException {
        StringBuilder line = new StringBuilder();
        value.toString().codePoints().forEach(codePoint -> {
            if (Utf8.isRaw(codePoint)) {
                line.append("\\u").append(Integer.toHexString(codePoint));
            } else {
                line.appendCodePoint(codePoint);
            }
        });
        ByteBuffer bytes = ByteBuffer.wrap(Utf8.encode(line.append('\n').toString()));
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }
}
