/** Results in their forms: for people, as JSON, as CSV and as plain text. */
@NullMarked
package org.pointsman.app.view;

import org.jspecify.annotations.NullMarked;
