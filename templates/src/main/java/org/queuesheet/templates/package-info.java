/**
 * The source of the bundled workbooks: a class per template, written with the {@code kit} that
 * gives them one look. This code runs only in the build.
 */
package org.queuesheet.templates;
