package belay.api;

/**
 * The price of safety for one reward: the least and the greatest that a controller can expect of it over so many steps.
 *
 * @param unsupervised over all controllers
 * @param supervised over those that obey the supervisor
 */
public record RewardRange(String reward, int steps, Interval unsupervised, Interval supervised) {}
