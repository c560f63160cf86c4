package org.cuspoid.ui.internal.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Study;

/** The problems that a new study can begin as. Each runs as it stands. */
enum Template {
  SEMILINEAR("Semilinear equation", "Δu + F(u, x, parameters) = 0 on a box, a ball or a mesh."),
  LAGRANGIAN(
      "Lagrangian",
      "The critical points of E = ∫ L, in one or several fields and their gradients."),
  POTENTIAL("Potential", "The critical points of a function of finitely many unknowns.");

  private final String title;
  private final String description;

  Template(String title, String description) {
    this.title = title;
    this.description = description;
  }

  String title() {
    return title;
  }

  String description() {
    return description;
  }

  /** Returns the file of a new study. */
  byte[] file(String studyName) {
    try (InputStream in =
        Template.class.getResourceAsStream(name().toLowerCase(Locale.ROOT) + ".xml")) {
      Study study = StudyDocument.read(in.readAllBytes()).study();
      study.setName(studyName);
      return StudyDocument.toText(study).getBytes(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
