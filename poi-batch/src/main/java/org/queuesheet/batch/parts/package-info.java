/** What templates and data files share as zipped workbooks: parts, their links and their limit. */
package org.queuesheet.batch.parts;
