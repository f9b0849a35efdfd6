<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006">
  <identifier value="org.queuesheet"/>
  <version value="@VERSION@"/>
  <display-name>
    <name lang="en">Queuesheet</name>
  </display-name>
</description>
