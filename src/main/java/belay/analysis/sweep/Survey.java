package belay.analysis.sweep;

import java.util.List;
import java.util.SortedMap;

/**
 * What a sweep has found so far.
 *
 * @param samples by the index of the point, for those that are done
 * @param breakEvens in rising order, for one dimension. A change that is undone before the next point is not seen
 */
public record Survey(Sweep sweep, SortedMap<Integer, Sample> samples, List<BreakEven> breakEvens) {}
