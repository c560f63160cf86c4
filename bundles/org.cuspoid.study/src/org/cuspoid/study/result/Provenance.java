package org.cuspoid.study.result;

import java.util.Optional;

/**
 * What made a result.
 *
 * @param study the text of the study
 * @param meshDigest the SHA-256 of the mesh file, if there is one
 */
public record Provenance(String productVersion, String study, Optional<String> meshDigest) {}
