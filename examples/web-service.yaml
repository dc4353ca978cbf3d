# A service that sheds load: it turns requests away from the high watermark until its queue has
# drained to the low one and the load balancer has noticed.
version: 1
title: Watermarks for a load-shedding web service
description: >
  One worker answers 40 requests a second. Each switch to shedding does as much harm as three
  lost requests. Which watermarks do least harm while 99% of those admitted finish within 400 ms?

timeUnit: s
arrivalRate: 40/s
startupTime: 50ms
capacity: { from: 5, to: 60 }
service: { type: lognormal, mean: 20ms, cv: 1.2 }

costs: { lostCustomer: 1, perEpisode: 3 }
limits: { timeInSystemP99: 400ms }

sweeps:
  - { vary: arrivalRate, values: [34/s, 36/s, 38/s, 40/s, 42/s] }
