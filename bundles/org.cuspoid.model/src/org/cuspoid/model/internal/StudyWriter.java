package org.cuspoid.model.internal;

import java.util.List;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Study;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;

/**
 * Writes one element a line, in the order of the metamodel, so that a small edit is a small diff.
 */
public final class StudyWriter {
  private final StringBuilder out = new StringBuilder();
  private final boolean withComments;

  private StudyWriter(boolean withComments) {
    this.withComments = withComments;
  }

  /** Returns a whole file. */
  public static String document(Study study) {
    StudyWriter writer = new StudyWriter(true);
    writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    writer.write(study, "");
    return writer.out.toString();
  }

  /** Returns an element without its comments: texts are equal where elements say the same. */
  public static String canonical(Element element) {
    StudyWriter writer = new StudyWriter(false);
    writer.write(element, "");
    return writer.out.toString();
  }

  private void write(Element element, String indent) {
    String tag = XmlNames.tag(element.eClass());
    commentLines(element.getCommentsBefore(), indent);
    out.append(indent).append('<').append(tag);
    attributes(element);
    if (element.eContents().isEmpty() && kept(element.getCommentsInside()).isEmpty()) {
      out.append("/>");
    } else {
      out.append(">\n");
      for (EObject child : element.eContents()) {
        write((Element) child, indent + "  ");
      }
      commentLines(element.getCommentsInside(), indent + "  ");
      out.append(indent).append("</").append(tag).append('>');
    }
    for (String comment : kept(element.getCommentsAfter())) {
      out.append(element instanceof Study ? '\n' : ' ');
      comment(comment);
    }
    out.append('\n');
  }

  private void attributes(Element element) {
    if (element instanceof Study study) {
      out.append(" version=\"").append(study.getVersion()).append('"');
    }
    for (EAttribute attribute : XmlNames.attributes(element.eClass())) {
      if (element.eIsSet(attribute)
          || attribute.isRequired() && attribute.getEType() instanceof EEnum) {
        out.append(' ').append(attribute.getName()).append("=\"");
        out.append(escape(Values.format(element.eGet(attribute)))).append('"');
      }
    }
  }

  private List<String> kept(List<String> comments) {
    return withComments ? comments : List.of();
  }

  private void commentLines(List<String> comments, String indent) {
    for (String comment : kept(comments)) {
      out.append(indent);
      comment(comment);
      out.append('\n');
    }
  }

  private void comment(String comment) {
    out.append("<!--").append(comment.replaceAll("-(?=-|\\z)", "- ")).append("-->");
  }

  /** Escapes text for an attribute; characters that XML cannot hold become U+FFFD. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\n', '\r', '\t' -> escaped.append("&#").append(c).append(';');
        default -> escaped.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD);
      }
    }
    return escaped.toString();
  }

  private static boolean isXmlCharacter(int c) {
    return c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
  }
}
