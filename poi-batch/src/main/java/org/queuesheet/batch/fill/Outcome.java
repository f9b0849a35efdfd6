package org.queuesheet.batch.fill;

import java.util.List;

/**
 * How one scenario went. Each text is empty where there is nothing to say.
 *
 * @param outputs their values as text, in the template's order
 * @param problem why the scenario failed
 * @param warnings the template's own, and errors in cells that no output depends on
 */
record Outcome(List<String> outputs, String file, String problem, List<String> warnings) {}
