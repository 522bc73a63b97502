/**
 * Point-based value iteration (Pineau, Gordon and Thrun 2003) and the fast informed bound, in doubles whose rounding is
 * accounted for. Plans bound an extreme from the inside and the informed bound from the outside, at any horizon.
 */
@NullMarked
package belay.check.pointbased;

import org.jspecify.annotations.NullMarked;
