package org.cuspoid.figure;

import org.cuspoid.figure.internal.report.ReportWriter;
import org.cuspoid.study.result.StudyResult;

/** A result as one web page with its tables and figures, which needs no other file or script. */
public final class Report {
  private Report() {}

  /** Returns the page, to be saved in UTF-8. The result may be partial. */
  public static String html(StudyResult result) {
    return ReportWriter.html(result);
  }
}
