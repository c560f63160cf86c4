package org.cuspoid.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cuspoid.model.StudyDocument;

/**
 * A study with its places on disk. The model must not change while a service works on it.
 *
 * @param base the folder that the path of a mesh is relative to
 * @param results the folder in which results are kept and from which a run resumes, if any
 * @param name the title to use if the study has none
 */
public record StudyJob(StudyDocument document, Path base, Optional<Path> results, String name) {
  /** Reads the file NAME.study, whose results are kept in the folder NAME.results beside it. */
  public static StudyJob read(Path file) throws IOException {
    return of(StudyDocument.read(file), file);
  }

  /** Returns the job for a document that is, or will be, stored in the given file. */
  public static StudyJob of(StudyDocument document, Path file) {
    Path absolute = file.toAbsolutePath();
    String name = absolute.getFileName().toString().replaceFirst("(?<=.)\\.study$", "");
    Path results = absolute.resolveSibling(name + ".results");
    return new StudyJob(document, absolute.getParent(), Optional.of(results), name);
  }

  /** Returns this job with its results in another folder. */
  public StudyJob withResults(Path folder) {
    return new StudyJob(document, base, Optional.of(folder), name);
  }
}
