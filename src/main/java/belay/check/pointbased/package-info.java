/**
 * Proved bounds on optimal values where the exact search is too slow. Point-based value iteration (Pineau, Gordon and
 * Thrun 2003) finds real policies, and the dense fast informed bound limits what any policy can do. Both work in
 * doubles that are rounded outward. Shields are built on the plans found here. A check starts from
 * {@link belay.check.pointbased.FormulaBounds}.
 */
@NullMarked
package belay.check.pointbased;

import org.jspecify.annotations.NullMarked;
