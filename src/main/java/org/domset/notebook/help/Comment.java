package org.domset.notebook.help;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.LiteralTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.ReturnTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import com.sun.source.util.DocTreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.domset.notebook.help.Page.Block;
import org.domset.notebook.help.Page.Kind;
import org.jspecify.annotations.Nullable;

/** Turns a Javadoc comment into paragraphs and examples. It scans into the open block's text. */
final class Comment extends DocTreeScanner<@Nullable Void, StringBuilder> {
  private final List<Block> blocks = new ArrayList<>();
  private boolean inExample;

  private Comment() {}

  static List<Block> blocks(@Nullable DocCommentTree tree) {
    Comment comment = new Comment();
    StringBuilder text = new StringBuilder();
    comment.scan(tree, text);
    comment.endBlock(text);
    return comment.blocks;
  }

  @Override
  public @Nullable Void visitDocComment(DocCommentTree tree, StringBuilder text) {
    scan(tree.getFullBody(), text);
    return scan(tree.getBlockTags(), text);
  }

  @Override
  public @Nullable Void visitText(TextTree tree, StringBuilder text) {
    text.append(tree.getBody());
    return null;
  }

  @Override
  public @Nullable Void visitEntity(EntityTree tree, StringBuilder text) {
    text.append(StringEscapeUtils.unescapeHtml4(tree.toString()));
    return null;
  }

  @Override
  public @Nullable Void visitLiteral(LiteralTree tree, StringBuilder text) {
    String code = tree.getBody().getBody();
    text.append(inExample ? code : "`" + code + "`");
    return null;
  }

  @Override
  public @Nullable Void visitLink(LinkTree tree, StringBuilder text) {
    if (!tree.getLabel().isEmpty()) {
      return scan(tree.getLabel(), text);
    }
    String target = Api.withoutPackages(tree.getReference().getSignature());
    text.append('`').append(target.replaceFirst("^#", "").replace('#', '.')).append('`');
    return null;
  }

  @Override
  public @Nullable Void visitStartElement(StartElementTree tree, StringBuilder text) {
    String tag = tree.getName().toString();
    if (tag.matches("p|pre|li|h\\d")) {
      endBlock(text).append(tag.equals("li") ? "- " : "");
      inExample = tag.equals("pre");
    }
    return null;
  }

  @Override
  public @Nullable Void visitEndElement(EndElementTree tree, StringBuilder text) {
    if (tree.getName().toString().matches("pre|ul|ol|h\\d")) {
      endBlock(text);
      inExample = false;
    }
    return null;
  }

  @Override
  public @Nullable Void visitParam(ParamTree tree, StringBuilder text) {
    return scan(tree.getDescription(), endBlock(text).append("`" + tree.getName() + "`: "));
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree tree, StringBuilder text) {
    return scan(tree.getDescription(), endBlock(text).append("Returns "));
  }

  @Override
  public @Nullable Void visitThrows(ThrowsTree tree, StringBuilder text) {
    String type = Api.withoutPackages(tree.getExceptionName().getSignature());
    return scan(tree.getDescription(), endBlock(text).append("Throws `" + type + "` "));
  }

  private StringBuilder endBlock(StringBuilder text) {
    String content = text.toString();
    if (!content.isBlank()) {
      blocks.add(
          inExample
              ? Kind.EXAMPLE.of(content.stripTrailing().stripIndent().strip())
              : Kind.PARAGRAPH.of(content.strip().replaceAll("\\s+", " ")));
    }
    text.setLength(0);
    return text;
  }
}
