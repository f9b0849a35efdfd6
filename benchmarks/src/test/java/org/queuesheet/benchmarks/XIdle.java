package org.queuesheet.benchmarks;

import com.sun.star.uno.XInterface;

/** The UNO interface of {@link IdleAddIn}. */
public interface XIdle extends XInterface {
  Object idle(Object[][] servers, Object[][] load);
}
