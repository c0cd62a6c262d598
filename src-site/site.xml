<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" name="Episodes">
  <bannerLeft name="Episodes" href="index.html"/>
  <publishDate position="none"/>
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.0.0</version>
  </skin>
  <body>
    <menu name="Manual">
      <item name="Overview" href="index.html"/>
      <item name="Getting started" href="getting-started.html"/>
      <item name="Modules, phases and caches" href="builds.html"/>
      <item name="Inputs" href="inputs.html"/>
      <item name="Tables and traces" href="tables.html"/>
      <item name="Logs" href="logs.html"/>
      <item name="Times" href="times.html"/>
      <item name="The dictionary at run time" href="dictionary.html"/>
      <item name="Verifying in CI" href="verifying.html"/>
      <item name="The oracle" href="oracle.html"/>
      <item name="Recording logs and spans" href="recording.html"/>
      <item name="Reports" href="reports.html"/>
      <item name="How it works" href="how-it-works.html"/>
      <item name="Files and limits" href="files.html"/>
      <item name="Accuracy" href="accuracy.html"/>
      <item name="Performance" href="performance.html"/>
      <item name="The code" href="code.html"/>
    </menu>
    <menu name="Reference">
      <item name="Goals" href="goals/plugin-info.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
    </menu>
  </body>
</site>
