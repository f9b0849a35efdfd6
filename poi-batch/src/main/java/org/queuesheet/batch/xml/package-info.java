/** A small immutable XML tree. Unlike the DOM it can be shared between threads. */
package org.queuesheet.batch.xml;
