<configuration>
  <!-- No appender: what the tests log is for their recorders alone. -->
  <root level="INFO"/>
</configuration>
