package org.vireo.desugar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Turns the lambdas in the product's classes into plain classes. The libraries' are left as they are. */
final class Desugar {
    private Desugar() {}

    /** Rewrites the classes under the root of a class path, and returns the names of all that are then there. */
    static Set<String> rewrite(Path root) throws IOException {
        Map<String, ClassNode> classes = read(root);
        Set<String> names = new HashSet<>(classes.keySet());
        Set<ClassNode> changed = new LinkedHashSet<>();
        for (ClassNode host : classes.values()) {
            // A nestmate may call the private methods that hold the lambdas' bodies.
            ClassNode nest = host.nestHostClass == null ? host : classes.getOrDefault(host.nestHostClass, host);
            for (Closure closure : replaceLambdas(host)) {
                nest.visitNestMember(closure.name());
                names.add(closure.name());
                changed.addAll(List.of(host, nest));
                Files.write(root.resolve(closure.name() + ".class"), closure.toBytes(host.version, nest.name));
            }
        }
        for (ClassNode node : changed) {
            ClassWriter writer = new ClassWriter(0);
            node.accept(writer);
            Files.write(root.resolve(node.name + ".class"), writer.toByteArray());
        }
        return names;
    }

    private static Map<String, ClassNode> read(Path root) throws IOException {
        Map<String, ClassNode> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve("org/vireo"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
        }
        return classes;
    }

    /** Lambdas of one interface that capture the same types share a class, since each class takes time to load. */
    private static Collection<Closure> replaceLambdas(ClassNode host) {
        Map<String, Closure> byShape = new LinkedHashMap<>();
        for (MethodNode method : host.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && Lambda.isMadeAt(site)) {
                    Lambda lambda = Lambda.of(site);
                    String unused = host.name + "$$Closure" + byShape.size();
                    Closure closure = byShape.computeIfAbsent(lambda.shape(), shape -> new Closure(unused, lambda));
                    method.instructions.insert(site, closure.add(lambda));
                    method.instructions.remove(site);
                    method.maxStack++;
                }
            }
        }
        return byShape.values();
    }
}
