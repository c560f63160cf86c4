package org.cuspoid.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuspoid.model.internal.Decoder;
import org.cuspoid.model.internal.Positions;
import org.cuspoid.model.internal.StudyReader;
import org.cuspoid.model.internal.StudyWriter;
import org.cuspoid.model.study.Study;
import org.cuspoid.model.study.StudyFactory;

/**
 * A study with the text that it was read from. Reading never fails on content: it yields as much of
 * the model as it can, and an issue for everything that it had to leave out.
 */
public final class StudyDocument {
  /** The newest version of the format, and that of a new study. One that was read keeps its own. */
  public static final int FORMAT_VERSION = 2;

  private static final int MAX_BYTES = 4 << 20;

  private final String text;
  private final Study study;
  private final List<Issue> readIssues;
  private final Positions positions;

  private StudyDocument(String text, Study study, List<Issue> readIssues, Positions positions) {
    this.text = text;
    this.study = study;
    this.readIssues = List.copyOf(readIssues);
    this.positions = positions;
  }

  /** Reads a file. */
  public static StudyDocument read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in.readNBytes(MAX_BYTES + 1));
    }
  }

  /** Reads the bytes of a file, in the encoding that its byte-order mark or declaration names. */
  public static StudyDocument read(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      return unreadable("the file is past the limit of 4 MB for a study; is it another file?", 1);
    }
    try {
      return read(Decoder.decode(bytes));
    } catch (Decoder.EncodingException e) {
      return unreadable(e.getMessage(), e.line());
    }
  }

  /** Reads text; an encoding that it declares is ignored. */
  public static StudyDocument read(String text) {
    String plain = text.startsWith("\uFEFF") ? text.substring(1) : text;
    StudyReader reader = new StudyReader(plain.replace("\r\n", "\n").replace('\r', '\n'));
    reader.read();
    return new StudyDocument(plain, reader.study(), reader.issues(), reader.positions());
  }

  /** Wraps a study that was built in memory. Its issues have no lines. */
  public static StudyDocument of(Study study) {
    return new StudyDocument(toText(study), study, List.of(), new Positions(""));
  }

  /** Returns the text of a study file, comments included, to be stored as UTF-8. */
  public static String toText(Study study) {
    return StudyWriter.document(study);
  }

  private static StudyDocument unreadable(String message, int line) {
    Study empty = StudyFactory.eINSTANCE.createStudy();
    Issue issue = Issue.of(empty, message).at(line, 1);
    return new StudyDocument("", empty, List.of(issue), new Positions(""));
  }

  /** Returns the text as it was read; empty if the bytes could not be decoded. */
  public String text() {
    return text;
  }

  /** Returns the model, which may lack parts that are required. */
  public Study study() {
    return study;
  }

  /** Tells whether the model holds all that the text says, so that writing it loses nothing. */
  public boolean isComplete() {
    return readIssues.isEmpty();
  }

  /** Returns what could not be read or, if all was read, what {@link StudyValidator} finds. */
  public List<Issue> issues() {
    return isComplete()
        ? StudyValidator.validate(study).stream().map(this::locate).toList()
        : readIssues;
  }

  /** Returns an issue of this document's model with its line and column. */
  public Issue locate(Issue issue) {
    return positions.locate(issue);
  }
}
