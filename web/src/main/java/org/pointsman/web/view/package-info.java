/** Results as text, JSON and CSV, in the forms that both the commands and the server give. */
@NullMarked
package org.pointsman.web.view;

import org.jspecify.annotations.NullMarked;
