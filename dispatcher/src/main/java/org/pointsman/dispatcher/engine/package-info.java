/**
 * The interface that both engines implement, and what is built on it for both. {@link CancellingEngine} adds the choice
 * of cancelling services, by a best-first enumeration of the sets of cancelled services.
 */
@NullMarked
package org.pointsman.dispatcher.engine;

import org.jspecify.annotations.NullMarked;
