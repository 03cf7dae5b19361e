package org.vireo.script.js.packages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vireo.api.core.EditorException;

/**
 * A value of a JSON file, or one that is missing. A wrong type is an error that names the file and the field.
 *
 * @param value a Map, List, String, Double or Boolean
 */
record Json(String file, String field, @Nullable Object value) {
    private static final int MOST_BYTES = 4 << 20;

    /** Reads a file that holds an object. Errors call it by the label. */
    static Json read(Path file, String label) {
        // At the start, when nothing is compiled yet, java.io takes a fraction of the time that Files does.
        File plain = file.toFile();
        if (!plain.isFile() || plain.length() > MOST_BYTES) {
            throw new EditorException(label + (plain.exists() ? " is not a file of at most 4 MB" : " is missing"));
        }
        try (InputStream in = new FileInputStream(plain)) {
            return parse(new String(in.readAllBytes(), UTF_8), label);
        } catch (IOException e) {
            throw EditorException.of("Cannot read " + label, e);
        }
    }

    private static Json parse(String text, String label) {
        JsonReader reader = new JsonReader(new StringReader(text));
        try {
            Object value = next(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT || !(value instanceof Map)) {
                throw new EditorException(label + " must hold one JSON object");
            }
            return new Json(label, "", value);
        } catch (IOException | NumberFormatException malformed) {
            // The reader tells its place in no other way.
            Matcher place = Pattern.compile(" at line \\d+").matcher(reader.toString());
            throw new EditorException(label + " is not valid JSON" + (place.find() ? place.group() : ""));
        }
    }

    /** Gson's own tree would cost a start far more classes. */
    private static @Nullable Object next(JsonReader reader) throws IOException {
        JsonToken token = reader.peek();
        if (token == JsonToken.BEGIN_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            reader.beginObject();
            while (reader.hasNext()) {
                members.put(reader.nextName(), next(reader));
            }
            reader.endObject();
            return members;
        }
        if (token == JsonToken.BEGIN_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            reader.beginArray();
            while (reader.hasNext()) {
                items.add(next(reader));
            }
            reader.endArray();
            return items;
        }
        if (token == JsonToken.NULL) {
            reader.nextNull();
            return null;
        }
        if (token == JsonToken.BOOLEAN) {
            return reader.nextBoolean();
        }
        return token == JsonToken.NUMBER ? (Object) reader.nextDouble() : reader.nextString();
    }

    boolean isGiven() {
        return value != null;
    }

    Json get(String key) {
        return new Json(
                file, field.isEmpty() ? key : field + "." + key, members().get(key));
    }

    /** An object's keys, in order; none, if it is missing. */
    List<String> keys() {
        List<String> keys = new ArrayList<>();
        for (Object key : members().keySet()) {
            keys.add((String) key);
        }
        return keys;
    }

    /** An array's items; none, if it is missing. */
    List<Json> items() {
        if (value != null && !(value instanceof List)) {
            throw mustBe("an array");
        }
        List<Json> items = new ArrayList<>();
        if (value instanceof List<?> list) {
            for (Object item : list) {
                items.add(new Json(file, field + "[]", item));
            }
        }
        return items;
    }

    /** An array of strings, or one string by itself. */
    List<String> strings() {
        List<String> strings = new ArrayList<>();
        for (Json item : value instanceof String ? List.of(this) : items()) {
            strings.add(item.string());
        }
        return strings;
    }

    String string() {
        if (value instanceof String string && !string.isEmpty()) {
            return string;
        }
        throw mustBe("a string that is not empty");
    }

    String stringOr(String fallback) {
        return value == null || value.equals("") ? fallback : string();
    }

    boolean flag() {
        if (value != null && !(value instanceof Boolean)) {
            throw mustBe("true or false");
        }
        return Boolean.TRUE.equals(value);
    }

    EditorException mustBe(String wanted) {
        return new EditorException(file + ": " + field + " must be " + wanted);
    }

    /** Makes something of the value. What that refuses is put down to this field. */
    <T> T as(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (EditorException e) {
            throw new EditorException(file + ": " + field + ": " + e.getMessage());
        }
    }

    private Map<?, ?> members() {
        if (value instanceof Map<?, ?> members) {
            return members;
        }
        if (value != null) {
            throw mustBe("an object");
        }
        return Map.of();
    }
}
