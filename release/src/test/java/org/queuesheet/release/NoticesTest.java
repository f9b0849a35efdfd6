package org.queuesheet.release;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** A library whose terms are not known stops the build. */
class NoticesTest {
  private static List<Library> bare(String... licences) {
    return List.of(new Library("odd-1", "example:odd:1", List.of(licences), new TreeMap<>()));
  }

  @Test
  void aLibraryWithNoLicenceIsRefused() {
    assertThatThrownBy(() -> Notices.of(bare())).hasMessageContaining("odd:1 names no licence");
  }

  @Test
  void aLicenceWithNoTextIsRefused() {
    assertThatThrownBy(() -> Notices.of(bare("MIT"))).hasMessageContaining("no text of [MIT]");
    assertThatThrownBy(() -> Notices.of(bare("Apache-2.0"))).hasMessageContaining("no other jar");
  }
}
