<?xml version="1.0"?>
<!-- Openbox gives programs the keyboard. With no frames, all that the screen shows is their own. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <placement><center>no</center></placement>
  <applications>
    <application class="*"><decor>no</decor></application>
  </applications>
</openbox_config>
