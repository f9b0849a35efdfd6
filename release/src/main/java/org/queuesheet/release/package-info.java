/** Packs the release archive during the build. None of this code is in the archive. */
package org.queuesheet.release;
