version: 1
title: The best threshold when arrivals come at constant intervals
description: >
  The G/M/1/K queue with F policy and startup time, which Wang, Kuo and Pearn took up in 2008.
  Here a machine receives a part at constant intervals. The rates and costs are invented.

arrivalRate: 0.9
arrivals: { type: renewal, gap: { type: deterministic, mean: 1 } }
service: { type: exponential, mean: 1 }
startupRate: 3
capacity: 15

costs: { holding: 5, busy: 200, startup: 400, lostCustomer: 300 }

sweeps:
  - { vary: arrivalRate, from: 0.6, to: 1.4, points: 9 }
