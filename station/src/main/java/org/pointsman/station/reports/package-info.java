/**
 * Reconciles a plan with reports of what has really happened. {@link ReportedRuns} rewrites the runs of the reported
 * trains, and {@link Implications} finds what must then be true of the others.
 */
@NullMarked
package org.pointsman.station.reports;

import org.jspecify.annotations.NullMarked;
