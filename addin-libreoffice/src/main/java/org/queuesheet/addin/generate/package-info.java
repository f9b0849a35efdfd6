/** Derives the extension's generated files from the declarations. This runs only in the build. */
package org.queuesheet.addin.generate;
