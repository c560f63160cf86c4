package org.cuspoid.model.internal;

import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Study;

/**
 * Brings a study to the newest version of the format, with its meaning unchanged. A study keeps the
 * version that it was read in until it needs something of a newer one.
 */
public final class Migration {
  /** The first version in which a step may hold its place. */
  static final int WITH_PLACES = 2;

  private Migration() {}

  /** Changes the study. Version 2 only adds an element, so nothing has to be rewritten. */
  public static void upgrade(Study study) {
    study.setVersion(StudyDocument.FORMAT_VERSION);
  }
}
