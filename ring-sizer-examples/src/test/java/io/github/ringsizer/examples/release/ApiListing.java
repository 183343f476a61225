package io.github.ringsizer.examples.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.ringsizer.RingSizer;
import io.github.ringsizer.web.RingSizerServlet;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Core's exported types and the servlet's. Each line is one thing that a caller may rely on, so a compatible change only adds lines. */
final class ApiListing {
    /** Marks the exception: an abstract method is a duty of the caller's, which may be lifted but never added. */
    static final String DEMANDS = " demands ";

    private ApiListing() {}

    static List<String> lines() throws Exception {
        ModuleReference module =
                ModuleFinder.of(home(RingSizer.class)).findAll().iterator().next();
        List<String> exported = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        String prefix = "module " + module.descriptor().name();
        List<String> lines = new ArrayList<>();
        exported.forEach(name -> lines.add(prefix + " exports " + name));
        module.descriptor().requires().stream()
                .filter(required -> required.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .forEach(required -> lines.add(prefix + " requires transitive " + required.name()));
        lines.addAll(typesIn(home(RingSizer.class), exported));
        lines.addAll(typesIn(home(RingSizerServlet.class), List.of(RingSizerServlet.class.getPackageName())));
        return lines;
    }

    /** Tests run on the class path, where classes do not know their module. */
    private static Path home(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static List<String> typesIn(Path home, List<String> packages) throws Exception {
        List<String> lines = new ArrayList<>();
        for (JavaClass found : new ClassFileImporter().importUrl(home.toUri().toURL())) {
            if (packages.contains(found.getPackageName())
                    && !found.getModifiers().contains(JavaModifier.SYNTHETIC)
                    && isVisible(found.reflect())) {
                facts(found.reflect()).forEach(fact -> lines.add(shorten(found.getName() + fact)));
            }
        }
        return lines;
    }

    private static List<String> facts(Class<?> type) throws IllegalAccessException {
        List<String> facts = new ArrayList<>();
        facts.add(" is " + modifiers(type.getModifiers(), Modifier.STATIC) + kind(type)
                + variables(type.getTypeParameters()));
        boolean extendable = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(ApiListing::isVisible));
        if (extendable) {
            facts.add(" is not final");
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor)) {
                facts.add(" has " + signature(constructor, "new"));
            }
        }
        // Inherited members count, so that one may move to a supertype.
        for (Class<?> owner : lineage(type).toList()) {
            if (owner != type && owner != Object.class && isVisible(owner)) {
                facts.add(" is a " + owner.getName());
            }
            Stream.concat(Stream.ofNullable(owner.getGenericSuperclass()), Arrays.stream(owner.getGenericInterfaces()))
                    .filter(parent -> isOurs(owner) && !(parent instanceof Class))
                    .forEach(parent -> facts.add(" is a " + parent.getTypeName()));
            for (Field field : owner.getDeclaredFields()) {
                if (isOurs(owner) && isVisible(field)) {
                    facts.add(" has " + describe(field));
                }
            }
        }
        for (Method method : methods(type)) {
            String signature = signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName());
            boolean isAbstract = Modifier.isAbstract(method.getModifiers());
            facts.add(" has " + signature);
            if (extendable && (method.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0) {
                facts.add(" lets override " + signature);
            }
            if (extendable && isAbstract) {
                facts.add(DEMANDS + signature);
            }
        }
        return facts;
    }

    /** Leaves out what every object has, and what a JDK supertype implements, which varies with the JDK. */
    private static List<Method> methods(Class<?> type) {
        Stream<Method> inherited = lineage(type)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> Modifier.isProtected(method.getModifiers()));
        return Stream.concat(Arrays.stream(type.getMethods()), inherited)
                // The compiler bridges a public method of a hidden superclass, and the bridge hides the original.
                .flatMap(method -> method.isBridge() ? hiddenOriginals(type, method) : Stream.of(method))
                .filter(method -> isOurs(method.getDeclaringClass()) || Modifier.isAbstract(method.getModifiers()))
                .filter(method -> Arrays.stream(Object.class.getMethods()).noneMatch(common -> isLike(common, method)))
                .toList();
    }

    private static Stream<Method> hiddenOriginals(Class<?> type, Method bridge) {
        return lineage(type)
                .filter(owner -> !isVisible(owner))
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> isVisible(method) && isLike(method, bridge));
    }

    private static boolean isLike(Method one, Method other) {
        return one.getName().equals(other.getName())
                && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
    }

    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        // A JDK type's own supertypes vary with the JDK, but for the chain of classes.
        return Stream.concat(
                Stream.of(type),
                parents.filter(parent -> isOurs(type) || !parent.isInterface()).flatMap(ApiListing::lineage));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return "interface";
        }
        if (type.isEnum()) {
            return "enum";
        }
        return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
    }

    private static String describe(Field field) throws IllegalAccessException {
        if (field.isEnumConstant()) {
            return "constant " + field.getName();
        }
        String text = modifiers(field.getModifiers(), Modifier.STATIC | Modifier.FINAL)
                + field.getGenericType().getTypeName() + " " + field.getName();
        // Callers have these values compiled in.
        if (text.contains("static final ") && (field.getType().isPrimitive() || field.getType() == String.class)) {
            field.setAccessible(true);
            return text + " = " + field.get(null);
        }
        return text;
    }

    private static String signature(Executable member, String name) {
        String parameters = join(Arrays.stream(member.getGenericParameterTypes()), Type::getTypeName, ", ");
        String checked = join(
                Arrays.stream(member.getExceptionTypes())
                        .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown)
                                && !Error.class.isAssignableFrom(thrown)),
                Class::getName,
                ", ");
        return modifiers(member.getModifiers(), Modifier.STATIC)
                + (variables(member.getTypeParameters()) + " " + name).strip()
                + "(" + (member.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String variables(TypeVariable<?>[] variables) {
        String text = join(
                Arrays.stream(variables),
                variable -> variable.getName() + " extends "
                        + join(Arrays.stream(variable.getBounds()), Type::getTypeName, " & "),
                ", ");
        return text.isEmpty() ? "" : " <" + text + ">";
    }

    private static String modifiers(int modifiers, int shown) {
        return Modifier.toString(modifiers & (Modifier.PUBLIC | Modifier.PROTECTED | shown)) + " ";
    }

    private static <T> String join(Stream<T> items, Function<T, String> text, String separator) {
        return items.map(text).collect(Collectors.joining(separator));
    }

    private static String shorten(String line) {
        return line.replace("io.github.ringsizer.", "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("io.github.ringsizer.");
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }
}
