package org.vireo.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes down what code outside a type's package can rely on, one fact to a line. */
final class Signatures {
    private Signatures() {}

    static SortedSet<String> of(Class<?> type) {
        SortedSet<String> facts = new TreeSet<>();
        facts.add(type.toGenericString().replace(type.getName(), type.getSimpleName()));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add("is " + parent.getTypeName()));
        Stream.of(type.getDeclaredFields()).filter(Signatures::isExposed).forEach(field -> facts.add(describe(field)));
        Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(Signatures::isExposed)
                .forEach(member -> facts.add(describe(member)));
        return facts;
    }

    /** What a class that extends the type must write, whichever of its parents asks for it. */
    static SortedSet<String> duties(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(method -> "must implement " + method.getName() + list(method.getParameterTypes()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The annotation is not kept for reflection, so the class file is looked at. */
    static boolean isOursToImplement(Class<?> type) {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .contains("Lorg/osgi/annotation/versioning/ProviderType;");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isExposed(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isExposed(Member member) {
        return isExposed(member.getModifiers()) && !member.isSynthetic();
    }

    /** With a constant's value, since that is compiled into those who use it. */
    private static String describe(Field field) {
        String declared = modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
        if (!Modifier.isStatic(field.getModifiers())
                || !(field.getType().isPrimitive() || field.getType() == String.class)) {
            return declared;
        }
        try {
            return declared + " = " + field.get(null);
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static String describe(Executable member) {
        String head = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        Type[] thrown = member.getGenericExceptionTypes();
        return modifiers(member)
                + head
                + list(member.getGenericParameterTypes())
                + (thrown.length == 0 ? "" : " throws " + list(thrown));
    }

    /** Not {@code abstract}: giving a method a body breaks nobody, and {@link #duties} catches the reverse. */
    private static String modifiers(Member member) {
        String words =
                Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL));
        return words.isEmpty() ? "" : words + " ";
    }

    private static String list(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
    }
}
