package org.domset.experiment.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.domset.graph.InputException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceMethodVisitor;

/**
 * Adds the user's code to a {@link Fingerprint}: the instructions of a class or lambda, and of all
 * the user's code that they call. Comments, layout and the names of local variables do not count.
 * Java, domset and its libraries are known by name alone.
 */
final class Bytecode {
  /** JShell wraps each snippet in a class whose name counts the snippets so far. */
  private static final Pattern SNIPPET = Pattern.compile("\\$JShell\\$\\d+[A-Z]*");

  private static final Pattern LIBRARY =
      Pattern.compile("(it\\.unimi|org\\.jgrapht|tech\\.tablesaw|com\\.google|org\\.apache)\\..*");
  private static final String LAMBDA = "$$Lambda";
  private static final int VERSION_AT = 4;

  /** Tells the lambdas of this JVM apart where their code cannot. */
  private static final ClassValue<UUID> TOKENS =
      new ClassValue<>() {
        @Override
        protected UUID computeValue(Class<?> type) {
          return UUID.randomUUID();
        }
      };

  private final Digest digest;
  private final Consumer<@Nullable Object> variables;
  private final Consumer<UUID> doubt;
  private final Map<Class<?>, ClassNode> parsed = new HashMap<>();
  private final Map<String, Integer> snippets = new HashMap<>();
  private final Set<Object> added = new HashSet<>();

  /** The value of each variable that the code reads goes to {@code variables}. */
  Bytecode(Digest digest, Consumer<@Nullable Object> variables, Consumer<UUID> doubt) {
    this.digest = digest;
    this.variables = variables;
    this.doubt = doubt;
  }

  void addClass(Class<?> type) throws ReflectiveOperationException {
    String name = type.getName();
    int lambda = name.indexOf(LAMBDA);
    addText(lambda < 0 ? name : name.substring(0, lambda) + LAMBDA);
    if (type.isArray() || isLibrary(type) || !added.add(type)) {
      return;
    } else if (lambda >= 0) {
      addLambda(type, load(name.substring(0, lambda), type));
      return;
    }
    for (MethodNode method : parse(type).methods) {
      addMethod(type, method);
    }
    for (Class<?> parent : parents(type)) {
      addClass(parent);
    }
  }

  /** A lambda does not tell which expression made it, so that is found by its types. */
  private void addLambda(Class<?> lambda, Class<?> host) throws ReflectiveOperationException {
    Type[] captured =
        Type.getArgumentTypes(Type.getConstructorDescriptor(lambda.getDeclaredConstructors()[0]));
    String made = Type.getMethodDescriptor(Type.getType(lambda.getInterfaces()[0]), captured);
    List<InvokeDynamicInsnNode> sites = new ArrayList<>();
    for (MethodNode method : parse(host).methods) {
      for (AbstractInsnNode step : method.instructions) {
        if (step instanceof InvokeDynamicInsnNode site && site.desc.equals(made)) {
          sites.add(site);
        }
      }
    }
    if (sites.size() != 1) {
      doubt.accept(TOKENS.get(lambda));
    }
    for (InvokeDynamicInsnNode site : sites) {
      follow(host, site);
    }
  }

  private void addMethod(Class<?> owner, MethodNode method) throws ReflectiveOperationException {
    if (added.add(method)) {
      Textifier listing = new Textifier();
      method.accept(new TraceMethodVisitor(listing));
      addText(method.name + method.desc + listing.getText());
      for (AbstractInsnNode step : method.instructions) {
        follow(owner, step);
      }
    }
  }

  private void follow(Class<?> from, AbstractInsnNode step) throws ReflectiveOperationException {
    if (step instanceof MethodInsnNode call) {
      addCall(load(call.owner, from), call.name, call.desc);
    } else if (step instanceof InvokeDynamicInsnNode site) {
      for (Object argument : site.bsmArgs) {
        if (argument instanceof Handle target) {
          addText(target.toString());
          addCall(load(target.getOwner(), from), target.getName(), target.getDesc());
        }
      }
    } else if (step instanceof FieldInsnNode read && read.getOpcode() == Opcodes.GETSTATIC) {
      addVariable(load(read.owner, from), read.name);
    }
  }

  /** A static method or a lambda's body is added alone; any other brings its whole class. */
  private void addCall(Class<?> owner, String name, String descriptor)
      throws ReflectiveOperationException {
    if (owner.isArray() || isLibrary(owner)) {
      return;
    }
    for (MethodNode method : parse(owner).methods) {
      if (method.name.equals(name)
          && method.desc.equals(descriptor)
          && (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) != 0) {
        addMethod(owner, method);
        return;
      }
    }
    addClass(owner);
  }

  private void addVariable(Class<?> owner, String name) throws IllegalAccessException {
    if (isLibrary(owner)) {
      return;
    }
    for (Field field : owner.getDeclaredFields()) {
      if (field.getName().equals(name)) {
        field.setAccessible(true);
        variables.accept(field.get(null));
        return;
      }
    }
    for (Class<?> parent : parents(owner)) {
      addVariable(parent, name);
    }
  }

  /** Snippets are renumbered in the order in which they are met. */
  private void addText(String text) {
    digest.text(
        SNIPPET
            .matcher(text)
            .replaceAll(
                name -> {
                  snippets.putIfAbsent(name.group(), snippets.size());
                  return "snippet" + snippets.get(name.group());
                }));
  }

  private ClassNode parse(Class<?> type) {
    return parsed.computeIfAbsent(type, Bytecode::read);
  }

  private static ClassNode read(Class<?> type) {
    try (InputStream in = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
      if (in == null) {
        throw new IOException(type + " has no class file");
      }
      return decode(in.readAllBytes(), type.getName());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * ASM refuses each Java that is newer than itself, although instructions hardly ever change. So
   * it is told an older version, and fails only at what it really does not know.
   */
  static ClassNode decode(byte[] classFile, String name) {
    try {
      ByteBuffer.wrap(classFile).putInt(VERSION_AT, Opcodes.V17);
      ClassNode node = new ClassNode();
      new ClassReader(classFile).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return node;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new InputException(
          "The code of %s cannot be read under Java %d, so an experiment could not tell which of its runs are done. Use an older Java, or a newer domset."
              .formatted(name, Runtime.version().feature()),
          e);
    }
  }

  private static List<Class<?>> parents(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .toList();
  }

  private static Class<?> load(String name, Class<?> from) throws ClassNotFoundException {
    return Class.forName(name.replace('/', '.'), false, from.getClassLoader());
  }

  private static boolean isLibrary(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    boolean besideDomset =
        Objects.equals(
            type.getProtectionDomain().getCodeSource(),
            Bytecode.class.getProtectionDomain().getCodeSource());
    return loader == null
        || loader.equals(ClassLoader.getPlatformClassLoader())
        || (besideDomset && type.getName().startsWith("org.domset."))
        || LIBRARY.matcher(type.getName()).matches();
  }
}
