package org.vireo.desugar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class for some lambdas of one shape. Its fields hold what was captured and, last, which lambda it is. */
final class Closure {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";

    private final Type self;
    private final Type implemented;
    private final Method method;
    private final Type[] fields;
    private final List<Lambda> lambdas = new ArrayList<>();

    Closure(String name, Lambda model) {
        self = Type.getObjectType(name);
        implemented = model.factory().getReturnType();
        method = model.method();
        fields = Stream.concat(Stream.of(model.factory().getArgumentTypes()), Stream.of(Type.INT_TYPE))
                .toArray(Type[]::new);
    }

    static String field(int index) {
        return "field" + index;
    }

    String name() {
        return self.getInternalName();
    }

    /** Takes in a lambda, and returns the code that makes it from the captured values on the stack. */
    InsnList add(Lambda lambda) {
        InsnList code = new InsnList();
        if (capturesNothing()) {
            code.add(new FieldInsnNode(GETSTATIC, name(), constant(lambdas.size()), implemented.getDescriptor()));
        } else {
            code.add(new LdcInsnNode(lambdas.size()));
            code.add(new MethodInsnNode(INVOKESTATIC, name(), FACTORY, factory().getDescriptor()));
        }
        lambdas.add(lambda);
        return code;
    }

    byte[] toBytes(int version, String nestHost) {
        ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        String[] interfaces = {implemented.getInternalName()};
        out.visit(version, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name(), null, OBJECT.getInternalName(), interfaces);
        out.visitNestHost(nestHost);
        writeConstructor(out);
        if (capturesNothing()) {
            writeConstants(out);
        } else {
            writeFactory(out);
        }
        writeDispatch(out);
        return out.toByteArray();
    }

    private void writeConstructor(ClassWriter out) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor(), null, null, out);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int index = 0; index < fields.length; index++) {
            out.visitField(ACC_PRIVATE | ACC_FINAL, field(index), fields[index].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(index);
            code.putField(self, field(index), fields[index]);
        }
        code.returnValue();
        code.endMethod();
    }

    private void writeConstants(ClassWriter out) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, out);
        for (int which = 0; which < lambdas.size(); which++) {
            out.visitField(ACC_STATIC | ACC_FINAL, constant(which), implemented.getDescriptor(), null, null);
            code.newInstance(self);
            code.dup();
            code.push(which);
            code.invokeConstructor(self, constructor());
            code.putStatic(self, constant(which), implemented);
        }
        code.returnValue();
        code.endMethod();
    }

    private void writeFactory(ClassWriter out) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, factory(), null, null, out);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor());
        code.returnValue();
        code.endMethod();
    }

    private void writeDispatch(ClassWriter out) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, out);
        Label[] starts = Stream.generate(Label::new).limit(lambdas.size()).toArray(Label[]::new);
        if (starts.length > 1) {
            code.loadThis();
            code.getField(self, field(fields.length - 1), Type.INT_TYPE);
            code.visitTableSwitchInsn(0, starts.length - 1, starts[0], starts);
        }
        for (int which = 0; which < starts.length; which++) {
            code.mark(starts[which]);
            lambdas.get(which).writeCall(code, self);
        }
        code.endMethod();
    }

    private boolean capturesNothing() {
        return fields.length == 1;
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, fields);
    }

    private Method factory() {
        return new Method(FACTORY, implemented, fields);
    }

    private static String constant(int which) {
        return "LAMBDA" + which;
    }
}
