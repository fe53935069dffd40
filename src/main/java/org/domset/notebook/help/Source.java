package org.domset.notebook.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.domset.graph.InputException;
import org.domset.notebook.help.Page.Block;
import org.domset.notebook.help.Page.Kind;

/**
 * The Javadoc of a type, as the JDK's parser finds it in the bundled source.
 *
 * @param about the comment on the type
 * @param members its public methods and constants, in the order of the file
 */
record Source(List<Block> about, List<Member> members) {
  private static final String FOLDER = "/META-INF/domset/sources/";

  /** A member's signature, followed by its comment. */
  record Member(String name, List<Block> blocks) {}

  static Source of(Class<?> type) {
    String file = FOLDER + type.getNestHost().getName().replace('.', '/') + ".java";
    try (InputStream in = Source.class.getResourceAsStream(file)) {
      if (in == null) {
        throw new InputException("This copy of domset lacks " + file + ". Build it with Maven.");
      }
      JavacTask task = parser(file, new String(in.readAllBytes(), UTF_8));
      CompilationUnitTree unit = task.parse().iterator().next();
      return of(DocTrees.instance(task), find(unit, type));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Source of(DocTrees trees, TreePath path) {
    ClassTree type = (ClassTree) path.getLeaf();
    List<Member> members = new ArrayList<>();
    for (Tree tree : type.getMembers()) {
      List<Block> blocks = Comment.blocks(trees.getDocCommentTree(new TreePath(path, tree)));
      if (tree instanceof MethodTree method && isShown(type, method)) {
        blocks.add(0, Kind.SIGNATURE.of(signature(method)));
        members.add(new Member(method.getName().toString(), blocks));
      } else if (tree instanceof VariableTree field && isOpen(type, field.getModifiers())) {
        blocks.add(0, Kind.SIGNATURE.of(field.getName().toString()));
        members.add(new Member(field.getName().toString(), blocks));
      }
    }
    return new Source(Comment.blocks(trees.getDocCommentTree(path)), members);
  }

  private static JavacTask parser(String file, String text) {
    JavaFileObject source =
        new SimpleJavaFileObject(URI.create("string:" + file), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    return (JavacTask)
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, List.of("-proc:none"), null, List.of(source));
  }

  private static TreePath find(CompilationUnitTree unit, Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    TreePath parent = outer == null ? new TreePath(unit) : find(unit, outer);
    for (Tree tree :
        parent.getLeaf() instanceof ClassTree around ? around.getMembers() : unit.getTypeDecls()) {
      if (tree instanceof ClassTree found
          && found.getSimpleName().contentEquals(type.getSimpleName())) {
        return new TreePath(parent, tree);
      }
    }
    throw new IllegalStateException("The bundled source does not declare " + type);
  }

  private static boolean isShown(ClassTree type, MethodTree method) {
    return isOpen(type, method.getModifiers())
        && !method.getName().toString().matches("<init>|toString|equals|hashCode");
  }

  private static boolean isOpen(ClassTree type, ModifiersTree modifiers) {
    Set<Modifier> flags = modifiers.getFlags();
    boolean isPublic =
        type.getKind() == Tree.Kind.INTERFACE
            ? !flags.contains(Modifier.PRIVATE)
            : flags.contains(Modifier.PUBLIC);
    return isPublic
        && modifiers.getAnnotations().stream()
            .noneMatch(annotation -> annotation.getAnnotationType().toString().equals("Internal"));
  }

  private static String signature(MethodTree method) {
    return method.getParameters().stream()
        .map(Tree::toString)
        .collect(
            Collectors.joining(", ", method.getReturnType() + " " + method.getName() + "(", ")"));
  }
}
