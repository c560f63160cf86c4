package org.cuspoid.model.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.cuspoid.model.Issue;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Element;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Builds the model from the events of the XML parser; nothing in the text is passed over. */
public final class StudyReader extends DefaultHandler2 {
  private static final int MAX_ISSUES = 50;
  private static final int MAX_DEPTH = 16;
  private static final String VERSION = "version=\"" + StudyDocument.FORMAT_VERSION + "\"";

  private final String text;
  private final Markup markup;
  private final Positions positions;
  private final Study study = StudyFactory.eINSTANCE.createStudy();
  private final List<Issue> issues = new ArrayList<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private final List<String> pendingComments = new ArrayList<>();
  private Element justClosed;
  private boolean selfClosing;
  private boolean strayText;
  private int skippedDepth;

  /** Prepares to read a text whose lines end in a line feed. */
  public StudyReader(String text) {
    this.text = blankDeclaration(text);
    markup = new Markup(this.text);
    positions = new Positions(this.text);
  }

  /** The text is decoded already, and XML would refuse a declaration after a blank line. */
  private static String blankDeclaration(String text) {
    int start = text.length() - text.stripLeading().length();
    int end = text.indexOf("?>") + 2;
    return text.startsWith("<?xml ", start) && end > start
        ? text.substring(0, end).replaceAll("[^\n]", " ") + text.substring(end)
        : text;
  }

  /** Reads the text, once. */
  public void read() {
    if (text.isBlank()) {
      report("the file is empty; a study begins with <study " + VERSION + ">", 0);
      return;
    }
    try {
      XMLReader parser = SAXParserFactory.newDefaultInstance().newSAXParser().getXMLReader();
      parser.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      parser.setContentHandler(this);
      parser.setErrorHandler(this);
      parser.parse(new InputSource(new StringReader(text)));
      study.getCommentsAfter().addAll(pendingComments);
    } catch (SAXParseException e) {
      String message =
          e.getMessage().startsWith("DOCTYPE")
              ? "a study has no DOCTYPE and no entities; remove them, and use <definition> to name"
                  + " a part of a formula"
              : "this is not well-formed XML: " + e.getMessage();
      issues.add(
          Issue.of(current(), message)
              .at(Math.max(1, e.getLineNumber()), Math.max(1, e.getColumnNumber())));
    } catch (Abandoned e) {
      issues.add(e.issue);
    } catch (SAXException | ParserConfigurationException | IOException e) {
      throw new IllegalStateException("the JDK's XML parser cannot be set up", e);
    }
  }

  public Study study() {
    return study;
  }

  public List<Issue> issues() {
    return issues;
  }

  public Positions positions() {
    return positions;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    int offset = markup.next();
    selfClosing = markup.closesItself();
    strayText = false;
    justClosed = null;
    if (open.size() + skippedDepth > MAX_DEPTH) {
      throw abandon("elements are nested past the limit of " + MAX_DEPTH + " levels", offset);
    }
    if (issues.size() >= MAX_ISSUES) {
      throw abandon("reading stops here; mend the errors above first", offset);
    }
    Element element = null;
    if (skippedDepth == 0) {
      element = open.isEmpty() ? root(name, attributes, offset) : child(name, offset);
    }
    if (element == null) {
      skippedDepth++;
      return;
    }
    open.push(element);
    positions.put(element, offset);
    flushComments(element.getCommentsBefore());
    readAttributes(element, attributes, offset);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    if (!selfClosing) {
      markup.next();
    }
    selfClosing = false;
    strayText = false;
    if (skippedDepth > 0) {
      skippedDepth--;
    } else {
      justClosed = open.pop();
      flushComments(justClosed.getCommentsInside());
    }
  }

  @Override
  public void comment(char[] characters, int start, int length) {
    markup.next();
    String comment = new String(characters, start, length);
    if (justClosed != null && markup.continuesLine()) {
      justClosed.getCommentsAfter().add(comment);
    } else {
      justClosed = null;
      pendingComments.add(comment);
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    String content = Values.strip(new String(characters, start, length));
    if (skippedDepth == 0 && !strayText && !content.isEmpty()) {
      strayText = true;
      report(
          "the text "
              + Wording.quote(content)
              + " stands outside any attribute; write values as in formula=\"…\", and notes as"
              + " <!-- comments -->",
          markup.following());
    }
  }

  @Override
  public void processingInstruction(String target, String data) {
    report("a study has no <?" + target + " …?> instructions; remove it", markup.following());
  }

  private Element root(String name, Attributes attributes, int offset) {
    if (!name.equals("study")) {
      throw abandon("the file begins with <" + name + ">, not <study " + VERSION + ">", offset);
    }
    String version = attributes.getValue("version");
    version = version == null ? "" : Values.strip(version);
    if (!version.matches("[1-9]\\d*(\\.\\d+)*")) {
      report("the version of the format must be stated: write " + VERSION, offset);
    } else if (version.matches("[1-" + StudyDocument.FORMAT_VERSION + "](\\.0)?")) {
      study.setVersion(Values.whole(version));
    } else {
      throw abandon(
          "the file is of version "
              + version
              + ", newer than this Cuspoid, which reads up to version "
              + StudyDocument.FORMAT_VERSION
              + "; update Cuspoid to open it",
          offset);
    }
    return study;
  }

  private Element child(String name, int offset) {
    Element parent = current();
    Map<String, XmlNames.Child> allowed = XmlNames.children(parent.eClass());
    XmlNames.Child child = allowed.get(name);
    if (child == null) {
      report(Wording.unknown("element", name, allowed.keySet()), offset);
      return null;
    }
    if (!child.feature().isMany() && parent.eIsSet(child.feature())) {
      report("only one " + XmlNames.describeChoices(child.feature()) + " is allowed", offset);
      return null;
    }
    Element element = (Element) StudyFactory.eINSTANCE.create(child.type());
    if (parent.eGet(child.feature()) instanceof InternalEList<?> siblings) {
      // The metamodel says that this feature holds elements of this class.
      @SuppressWarnings("unchecked")
      InternalEList<EObject> elements = (InternalEList<EObject>) siblings;
      elements.addUnique(element);
    } else {
      parent.eSet(child.feature(), element);
    }
    return element;
  }

  private void readAttributes(Element element, Attributes given, int tag) {
    Map<String, EAttribute> allowed = new LinkedHashMap<>();
    XmlNames.attributes(element.eClass()).forEach(a -> allowed.put(a.getName(), a));
    for (int i = 0; i < given.getLength() && issues.size() < MAX_ISSUES; i++) {
      String name = given.getQName(i);
      EAttribute attribute = allowed.get(name);
      if (attribute != null) {
        readAttribute(element, attribute, given.getValue(i));
      } else if (element != study || !name.equals("version")) {
        report(
            Wording.unknown("attribute", name, allowed.keySet()),
            text.lastIndexOf(name, positions.value(tag, name) - name.length()));
      }
    }
    for (EAttribute attribute : allowed.values()) {
      // An enumeration always has a value, so validation could not tell that it was left out.
      if (attribute.isRequired()
          && attribute.getEType() instanceof EEnum
          && given.getValue(attribute.getName()) == null) {
        issues.add(positions.locate(Issue.of(element, attribute, Wording.missing(attribute))));
      }
    }
  }

  private void readAttribute(Element element, EAttribute attribute, String value) {
    try {
      Object parsed = Values.parse(attribute, value);
      if (!"".equals(parsed)) {
        element.eSet(attribute, parsed);
      }
    } catch (IllegalArgumentException e) {
      issues.add(positions.locate(Issue.of(element, attribute, e.getMessage())));
    }
  }

  private void flushComments(List<String> target) {
    target.addAll(pendingComments);
    pendingComments.clear();
  }

  private Element current() {
    return open.isEmpty() ? study : open.peek();
  }

  private void report(String message, int offset) {
    issues.add(positions.at(Issue.of(current(), message), Math.max(0, offset)));
  }

  private Abandoned abandon(String message, int offset) {
    return new Abandoned(positions.at(Issue.of(current(), message), offset));
  }

  /** Ends the parse where reading on would only add noise. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Issue issue;

    Abandoned(Issue issue) {
      this.issue = issue;
    }
  }
}
