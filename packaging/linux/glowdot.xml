<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-glowdot">
    <comment>Glowdot project</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.glowdot"/>
    <icon name="glowdot"/>
  </mime-type>
</mime-info>
