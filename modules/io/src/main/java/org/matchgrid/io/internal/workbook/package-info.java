/** Excel workbooks. Their library is loaded only when one is read. Not API. */
@NullMarked
package org.matchgrid.io.internal.workbook;

import org.jspecify.annotations.NullMarked;
