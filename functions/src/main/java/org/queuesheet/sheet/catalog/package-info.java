/**
 * One declaration per sheet function, a file per subject. {@link
 * org.queuesheet.sheet.catalog.Catalog} lists them for the hosts. Not public API.
 */
package org.queuesheet.sheet.catalog;
