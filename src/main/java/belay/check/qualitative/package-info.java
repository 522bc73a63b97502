/**
 * Sure safety, which needs no probabilities: the winning region over belief supports, after Junges, Jansen and Seshia
 * (2021), and the greatest supervisor that keeps to it. A check starts from {@link belay.check.qualitative.Invariance}.
 */
@NullMarked
package belay.check.qualitative;

import org.jspecify.annotations.NullMarked;
