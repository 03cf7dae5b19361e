package org.vireo.desugar;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/**
 * A lambda or method reference, as the compiler describes it to {@link java.lang.invoke.LambdaMetafactory}.
 *
 * @param factory from what it captures to its interface
 * @param method that interface's method, erased
 * @param typed the same, with the types that it has here
 */
record Lambda(Type factory, Method method, Handle body, Type typed) {
    private static final List<Type> PRIMITIVES = List.of(
            Type.BOOLEAN_TYPE,
            Type.CHAR_TYPE,
            Type.BYTE_TYPE,
            Type.SHORT_TYPE,
            Type.INT_TYPE,
            Type.LONG_TYPE,
            Type.FLOAT_TYPE,
            Type.DOUBLE_TYPE);
    private static final List<Type> BOXES = Stream.of(
                    Boolean.class,
                    Character.class,
                    Byte.class,
                    Short.class,
                    Integer.class,
                    Long.class,
                    Float.class,
                    Double.class)
            .map(Type::getType)
            .toList();

    /** Those that are serializable or need bridges have another factory, and are left to Java. */
    static boolean isMadeAt(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    static Lambda of(InvokeDynamicInsnNode site) {
        return new Lambda(
                Type.getMethodType(site.desc),
                new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor()),
                (Handle) site.bsmArgs[1],
                (Type) site.bsmArgs[2]);
    }

    /** The same for all lambdas that can share a class. */
    String shape() {
        return factory + " " + method;
    }

    /** Writes its part of the interface's method, which finds what was captured in the fields of {@code closure}. */
    void writeCall(GeneratorAdapter code, Type closure) {
        Type owner = Type.getObjectType(body.getOwner());
        boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (body.getTag() != Opcodes.H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        Type[] captured = factory.getArgumentTypes();
        for (int index = 0; index < captured.length; index++) {
            code.loadThis();
            code.getField(closure, Closure.field(index), captured[index]);
        }
        for (int index = 0; index < method.getArgumentTypes().length; index++) {
            code.loadArg(index);
            convert(code, method.getArgumentTypes()[index], typed.getArgumentTypes()[index]);
            convert(code, typed.getArgumentTypes()[index], wanted.get(captured.length + index));
        }
        code.visitMethodInsn(opcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (!method.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), method.getReturnType());
        }
        code.returnValue();
    }

    private int opcode() {
        return switch (body.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
        };
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (PRIMITIVES.contains(from) && PRIMITIVES.contains(to)) {
            code.cast(from, to);
        } else if (PRIMITIVES.contains(from)) {
            code.valueOf(from);
        } else if (PRIMITIVES.contains(to)) {
            unbox(code, from, to);
        } else {
            code.checkCast(to);
        }
    }

    /** A generic method's result may be a {@link Character} where a number is wanted, and Java fails there too. */
    private static void unbox(GeneratorAdapter code, Type from, Type to) {
        Type held = BOXES.contains(from) ? PRIMITIVES.get(BOXES.indexOf(from)) : to;
        code.unbox(held);
        code.cast(held, to);
    }
}
