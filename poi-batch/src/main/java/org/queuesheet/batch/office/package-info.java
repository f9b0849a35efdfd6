/** Finds and runs an installed LibreOffice. */
package org.queuesheet.batch.office;
