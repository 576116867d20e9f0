/** What a command found, and its forms as JSON, CSV, Matrix Market and HTML. Not API. */
@NullMarked
package org.matchgrid.io.internal.report;

import org.jspecify.annotations.NullMarked;
