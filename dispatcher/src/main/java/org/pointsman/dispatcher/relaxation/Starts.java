package org.pointsman.dispatcher.relaxation;

import org.pointsman.dispatcher.state.Leg;

/** Some starts of one leg of a job: those from {@code first} to {@code last}. */
record Starts(PricedJob job, int number, Leg leg, int first, int last) {
    Starts(PricedJob job, int number, int first, int last) {
        this(job, number, job.legs.get(number), first, last);
    }

    Starts between(int from, int to) {
        return new Starts(job, number, leg, from, to);
    }

    boolean isOfSameJob(Starts other) {
        return job.equals(other.job);
    }

    boolean isOfSameLeg(Starts other) {
        return isOfSameJob(other) && number == other.number;
    }
}
