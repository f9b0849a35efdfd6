/**
 * Installs and removes the extension with LibreOffice's own tools, and proves that Calc can run it.
 */
package org.queuesheet.batch.install;
