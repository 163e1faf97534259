package org.matchlock.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.matchlock.logic.Internal;

class BoundaryTest {
    private static final String API = "org.matchlock.api";

    private static JavaClasses classesIn(String name) {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("-test/"))
                .withImportOption(location -> name.equals(API) || location.contains("package-info"))
                .importPackages(name);
    }

    @Test
    void noSignatureNamesAnInternalType() {
        List<String> signatures = classesIn(API).stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::reflect)
                .flatMap(type -> Stream.of(
                                Stream.of(type.getMethods()).map(Method::toGenericString),
                                Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                                Stream.of(type.getFields()).map(Field::toGenericString),
                                Stream.of(type.getGenericInterfaces()).map(Type::getTypeName),
                                Stream.ofNullable(type.getGenericSuperclass()).map(Type::getTypeName))
                        .flatMap(names -> names))
                .toList();
        assertThat(signatures).anyMatch(signature -> signature.contains("prove("));
        assertThat(signatures).noneMatch(signature -> signature.replace(API, "").contains("org."));
    }

    @Test
    void everyOtherPackageIsMarkedInternal() {
        assertThat(classesIn("org.matchlock").stream()
                        .filter(info -> !info.isAnnotatedWith(Internal.class))
                        .map(JavaClass::getPackageName))
                .as("the packages whose package-info.java lacks @Internal")
                .containsExactly(API);
    }
}
