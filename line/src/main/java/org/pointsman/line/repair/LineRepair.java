package org.pointsman.line.repair;

import java.util.List;
import org.pointsman.line.search.LineResult;

/**
 * The outcome of a repair.
 *
 * @param result a whole schedule at the repair's cost, with a bound that holds for the full problem
 * @param predicted the trains that the scope expected to change, in ascending order
 * @param widenings each time that the scope had to be widened, in a sentence
 * @param provenInScope whether nothing cheaper lies within the scope in which the search ended
 */
public record LineRepair(LineResult result, List<Integer> predicted, List<String> widenings, boolean provenInScope) {}
