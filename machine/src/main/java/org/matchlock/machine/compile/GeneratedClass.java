package org.matchlock.machine.compile;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A class being written. Its objects are static final fields, which the JIT compiler treats as constants. */
final class GeneratedClass {
    // Classes of version 49 need no stack maps. Computing those took most of the time, and kept the JIT compiler busy.
    private static final ClassFile FORMAT = ClassFile.of(ClassFile.StackMapsOption.DROP_STACK_MAPS);
    private static final int PUBLIC_STATIC = ClassFile.ACC_PUBLIC | ClassFile.ACC_STATIC;

    final ClassDesc name;
    private final List<Object> constants = new ArrayList<>(List.of(""));
    private final List<ClassDesc> types = new ArrayList<>(List.of(ConstantDescs.CD_Object));
    private final IdentityHashMap<Object, Integer> positions = new IdentityHashMap<>();
    private byte[] bytes = new byte[0];

    GeneratedClass(ClassDesc name) {
        this.name = name;
    }

    /** Writes the class. If it has a superclass, it also has one instance. */
    GeneratedClass write(@Nullable Class<?> superclass, Consumer<ClassBuilder> members) {
        bytes = FORMAT.build(name, builder -> {
            builder.withVersion(ClassFile.JAVA_5_VERSION, 0).withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
            if (superclass != null) {
                builder.withSuperclass(Types.of(superclass));
                method(
                        builder,
                        ConstantDescs.INIT_NAME,
                        ConstantDescs.MTD_void,
                        code -> code.aload(0)
                                .invokespecial(Types.of(superclass), ConstantDescs.INIT_NAME, ConstantDescs.MTD_void)
                                .return_());
            }
            members.accept(builder);
            for (int i = 1; i < constants.size(); i++) {
                builder.withField("k" + i, types.get(i), ClassFile.ACC_STATIC | ClassFile.ACC_FINAL);
            }
            staticMethod(
                    builder,
                    ConstantDescs.CLASS_INIT_NAME,
                    ConstantDescs.MTD_void,
                    code -> initialise(code, superclass != null));
        });
        return this;
    }

    private void initialise(CodeBuilder code, boolean hasInstance) {
        MethodTypeDesc type = MethodTypeDesc.of(ConstantDescs.CD_Object.arrayType(), ConstantDescs.CD_Class);
        code.ldc(name).invokestatic(Types.of(Loader.class), "constantsOf", type);
        for (int i = 1; i < constants.size(); i++) {
            code.dup().loadConstant(i).aaload().checkcast(types.get(i)).putstatic(name, "k" + i, types.get(i));
        }
        if (hasInstance) {
            code.iconst_0().new_(name).dup();
            code.invokespecial(name, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void)
                    .aastore();
        }
        code.return_();
    }

    static void method(ClassBuilder builder, String name, MethodTypeDesc type, Consumer<CodeBuilder> body) {
        builder.withMethodBody(name, type, ClassFile.ACC_PUBLIC, body);
    }

    static void staticMethod(ClassBuilder builder, String name, MethodTypeDesc type, Consumer<CodeBuilder> body) {
        builder.withMethodBody(name, type, PUBLIC_STATIC, code -> code.transforming(new Reachable(), body));
    }

    /** Pushes an object, which must always be given the same type. */
    void push(CodeBuilder code, Object constant, ClassDesc type) {
        Integer position = positions.get(constant);
        if (position == null) {
            position = constants.size();
            positions.put(constant, position);
            constants.add(constant);
            types.add(type);
        }
        code.getstatic(name, "k" + position, type);
    }

    Object[] constants() {
        return constants.toArray();
    }

    byte[] bytes() {
        return bytes;
    }
}
