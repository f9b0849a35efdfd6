/** The {@code queuesheet} command: a class per subcommand. */
package org.queuesheet.batch.cli;
