# The classes that `timing` compares a device with; docs/timing.md explains the keys.
# A file of the same form, given with --classes, stands in for this one. Meeting one certifies nothing.

# Eckhardt 2021, table 2.3. The cycle and the losses are the most that each class allows.
trafficClasses:
  - {name: controller to controller, cycle: 20ms, frameSize: 1000, toleratedLosses: 4}
  - {name: controller to device, cycle: 2ms, frameSize: 100, toleratedLosses: 1}

# IEC 61784-2. No gap between two messages may be longer than the delivery time.
realTimeClasses:
  - {name: IEC 61784-2 class 1, deliveryTime: 110ms}   # "about 100 ms"
  - {name: IEC 61784-2 class 2, deliveryTime: 10ms}
  - {name: IEC 61784-2 class 3, deliveryTime: 1ms, jitter: 1us}
