package belay.released;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a program that was compiled against a type relies on, as lines of text. */
final class Signatures {
    /** Starts the one kind of line that a type may lose and must not gain. */
    static final String MUST_IMPLEMENT = "a subclass must implement ";

    private Signatures() {}

    /** Prints the lines of the classes that are named. To record a release, put its jar on the class path. */
    public static void main(String[] names) throws ClassNotFoundException {
        for (String name : names) {
            System.out.println(name);
            of(load(name)).forEach(line -> System.out.println("  " + line));
        }
    }

    /** Without initialising it. */
    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Signatures.class.getClassLoader());
    }

    static SortedSet<String> of(Class<?> type) {
        return Stream.of(
                        Stream.of(kind(type)),
                        ancestors(type).skip(1).filter(Signatures::isPublic).map(parent -> "is a " + parent.getName()),
                        members(type).map(Signatures::describe),
                        isExtensible(type) ? termsForSubclasses(type) : Stream.<String>empty())
                .flatMap(Function.identity())
                .collect(toCollection(TreeSet::new));
    }

    private static String kind(Class<?> type) {
        return (isPublic(type) ? "public " : "")
                + (type.isInterface() ? "interface" : "class")
                + variables(type.getTypeParameters());
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass());
    }

    /** The type itself comes first. */
    private static Stream<Class<?>> ancestors(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .filter(Objects::nonNull)
                        .filter(parent -> parent != Object.class)
                        .flatMap(Signatures::ancestors));
    }

    /** Inherited members count, so one may move to a supertype. */
    private static Stream<Member> members(Class<?> type) {
        Stream<Member> hidden = ancestors(type)
                .flatMap(owner -> Stream.<Member[]>of(owner.getDeclaredMethods(), owner.getDeclaredFields()))
                .flatMap(Stream::of)
                .filter(member -> Modifier.isProtected(member.getModifiers()));
        Stream<Member> open =
                Stream.<Member[]>of(type.getMethods(), type.getFields()).flatMap(Stream::of);
        return Stream.of(constructors(type), open, hidden).flatMap(Function.identity());
    }

    private static Stream<Member> constructors(Class<?> type) {
        return Stream.<Member>of(type.getDeclaredConstructors())
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    }

    private static boolean isExtensible(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface() || constructors(type).findAny().isPresent());
    }

    private static Stream<String> termsForSubclasses(Class<?> type) {
        Stream<String> methods = members(type)
                .filter(member -> member instanceof Method
                        && member.getDeclaringClass().getName().startsWith("belay.")
                        && (member.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
                .map(method -> "a subclass may override " + describe(method));
        Stream<String> required = members(type)
                .filter(member -> Modifier.isAbstract(member.getModifiers()))
                .map(method -> MUST_IMPLEMENT + describe(method));
        return Stream.of(Stream.of("may be extended"), methods, required).flatMap(Function.identity());
    }

    private static String describe(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        String signature = member instanceof Field field
                ? (Modifier.isFinal(field.getModifiers()) ? "" : "assignable ")
                        + field.getGenericType().getTypeName() + " " + field.getName()
                : signature((Executable) member);
        return (modifiers + " " + signature.strip()).strip();
    }

    private static String signature(Executable code) {
        String name = code instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : isOfAbstractClass((Constructor<?>) code) ? "super" : "new";
        String parameters = names(code.getGenericParameterTypes(), ", ");
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return variables(code.getTypeParameters()) + " " + name + "("
                + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static boolean isOfAbstractClass(Constructor<?> constructor) {
        return Modifier.isAbstract(constructor.getDeclaringClass().getModifiers());
    }

    /** With their bounds, since those decide what the variables are erased to. */
    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(joining(", ", "<", ">"))
                        .replace(" extends java.lang.Object", "");
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
    }
}
