package org.pointsman.periodic.genetic;

/**
 * The size of a search.
 *
 * @param population at least 4
 * @param polish further generations, whose children are small changes to one survivor
 * @param runs for each goal
 * @param breakdowns how many of each length a candidate faces
 */
public record SearchSize(int population, int generations, int polish, int runs, int breakdowns, int threads) {
    public int allGenerations() {
        return generations + polish;
    }
}
