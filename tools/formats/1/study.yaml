version: 1
title: Format 1
author: fpolicy
description: A study that uses each kind of field.
timeUnit: s
arrivalRate: 40/s
startupTime: 50ms
capacity: { from: 4, to: 6 }
threshold: 2
model: exact
services:
  - name: Measured
    service: { type: empirical, file: times.csv, column: time }
  - name: Mixed
    service:
      type: mixture
      components:
        - { weight: 0.9, service: { type: erlang, k: 3, mean: 15ms } }
        - { weight: 0.1, service: { type: exponential, mean: 60ms } }
costs: { holding: 5, busy: 1, startup: 2, lostCustomer: 1, perEpisode: 3, perPlace: 0.1 }
cases:
  - { name: Dear loss, costs: { lostCustomer: 4 } }
limits: { blockingProbability: 20%, timeInSystemP99: 400ms }
sweeps:
  - { vary: arrivalRate, values: [30/s, 35/s], set: { costs.holding: 6 } }
simulate: { seed: 3, arrivals: 20000 }
