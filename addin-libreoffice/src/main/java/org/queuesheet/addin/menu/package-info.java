/**
 * The Queuesheet menu in Calc. Only {@link org.queuesheet.addin.menu.Menu} needs a window: {@link
 * org.queuesheet.addin.menu.Explanation} and {@link org.queuesheet.addin.menu.Repair} take a
 * document and return text. Not public API.
 */
package org.queuesheet.addin.menu;
