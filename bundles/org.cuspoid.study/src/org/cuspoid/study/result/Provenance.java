package org.cuspoid.study.result;

import java.util.List;
import java.util.Optional;

/**
 * What made a result.
 *
 * @param study the text of the study, with the place of every numbered start that is known
 * @param meshDigest the SHA-256 of the mesh file, if there is one
 * @param keptPlaces the ids of the steps whose places only this text holds, and the user's does not
 */
public record Provenance(
    String productVersion, String study, Optional<String> meshDigest, List<String> keptPlaces) {
  /** Creates the provenance of a study that ran just as it was written. */
  public Provenance(String productVersion, String study, Optional<String> meshDigest) {
    this(productVersion, study, meshDigest, List.of());
  }
}
