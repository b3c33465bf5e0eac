package org.pointsman.network.branching;

/** One branch: it narrows the windows, which are propagated afterwards. */
interface Decision {
    void apply(Windows windows);
}
