/**
 * From the infrastructure of a railML file to a layout. Version 2 describes tracks with switches along them, and version
 * 3 describes net elements with relations between their ends. Each has a reader that fills one {@code LayoutDraft}.
 */
@NullMarked
package org.pointsman.infrastructure.railml;

import org.jspecify.annotations.NullMarked;
