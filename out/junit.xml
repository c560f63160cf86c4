<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="explore" tests="1" failures="0" errors="0" skipped="0">
  <testcase classname="explore" name="explore">
    <system-out>Searched l1 in 0..8 with max |u| up to 3 for points up to A2, along 1 curve: those that connect to the start. Others may exist.</system-out>
  </testcase>
</testsuite>
