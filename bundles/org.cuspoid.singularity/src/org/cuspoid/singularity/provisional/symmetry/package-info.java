/**
 * Tells which modes are symmetries. If a generator X leaves E unchanged, then H X u = 0 at every
 * solution u. That mode is no kernel and no instability; it is removed by the phase condition (X
 * u)ᵀ W δu = 0. This API may still change.
 */
package org.cuspoid.singularity.provisional.symmetry;
