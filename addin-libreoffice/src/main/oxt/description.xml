<?xml version="1.0" encoding="UTF-8"?>
<description xmlns="http://openoffice.org/extensions/description/2006"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <identifier value="org.queuesheet"/>
  <version value="@VERSION@"/>
  <display-name>
    <name lang="en">Queuesheet</name>
  </display-name>
  <icon>
    <default xlink:href="icon.png"/>
  </icon>
  <extension-description>
    <src lang="en" xlink:href="description.txt"/>
  </extension-description>
</description>
