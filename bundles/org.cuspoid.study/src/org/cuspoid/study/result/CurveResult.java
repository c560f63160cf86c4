package org.cuspoid.study.result;

import java.util.List;
import org.cuspoid.continuation.CurveEnd;
import org.cuspoid.singularity.Singularity;

/**
 * A curve of points of one type.
 *
 * @param id such as search/c2; a later step starts from its sample 17, counted from 0, as
 *     search/c2@17
 * @param branchPoints whether its points are branch points
 * @param ends why it stops at its first and at its last sample; empty while it grows
 */
public record CurveResult(
    String id,
    Singularity type,
    boolean branchPoints,
    List<String> vary,
    String grid,
    List<CurveSample> samples,
    List<CurveEnd> ends) {}
