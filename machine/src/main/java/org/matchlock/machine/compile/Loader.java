package org.matchlock.machine.compile;

import java.lang.constant.ClassDesc;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Generates a class when the JVM first resolves its name. So compiled code may call anything by name, and pays only for
 * the calls that it makes.
 */
public final class Loader extends ClassLoader {
    private final Map<String, Supplier<GeneratedClass>> recipes = new ConcurrentHashMap<>();
    private final Map<String, Object[]> constants = new ConcurrentHashMap<>();

    Loader() {
        super(Loader.class.getClassLoader());
    }

    /** Called by the initialiser of a generated class, which puts an instance of itself first if it has one. */
    public static Object[] constantsOf(Class<?> generated) {
        Loader loader = (Loader) Objects.requireNonNull(generated.getClassLoader());
        return Objects.requireNonNull(loader.constants.get(generated.getName()));
    }

    void promise(ClassDesc name, Supplier<GeneratedClass> recipe) {
        recipes.put(name.displayName(), recipe);
    }

    Object instanceOf(ClassDesc name) {
        try {
            return constantsOf(Class.forName(name.displayName(), true, this))[0];
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    // Locking the loader also keeps the compiler to one thread at a time.
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        Supplier<GeneratedClass> recipe = recipes.get(name);
        if (recipe == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (this) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            GeneratedClass generated = recipe.get();
            constants.put(name, generated.constants());
            return defineClass(name, generated.bytes(), 0, generated.bytes().length);
        }
    }
}
