package org.cuspoid.ui.internal.workingcopy;

import org.cuspoid.model.StudyDocument;
import org.cuspoid.model.study.Study;

/**
 * The text of a study at one moment, with the model that goes with it.
 *
 * @param complete false if the model lacks something that the text says, so that the forms must not
 *     write it back
 */
record Revision(String text, Study study, boolean complete) {
  static Revision parse(String text) {
    StudyDocument document = StudyDocument.read(text);
    return new Revision(text, document.study(), document.isComplete());
  }

  static Revision of(Study study) {
    return new Revision(StudyDocument.toText(study), study, true);
  }
}
