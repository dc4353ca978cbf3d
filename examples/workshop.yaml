# workshop-times.csv holds 400 generated repair times, not measurements: 85% are lognormal with
# a median of 32 minutes, and the rest with a median of 95.
version: 1
title: When should the workshop take bookings again?
description: >
  One bench repairs bicycles. When all twelve stands are taken the workshop stops taking
  bookings, and it takes about an hour to start again. Costs are in euros.

timeUnit: h
arrivalRate: 1.25/h
startupTime: 1h
capacity: 12
threshold: 6

services:
  - { name: Measured, service: { type: empirical, file: workshop-times.csv, unit: min } }
  - { name: Exponential, service: { type: exponential, mean: 45min } }
  - { name: Fixed, service: { type: deterministic, mean: 45min } }

costs: { holding: 4/h, lostCustomer: 45, perEpisode: 25 }

sweeps:
  - vary: arrivalRate
    from: 1/h
    to: 1.5/h
    points: 6

simulate: { seed: 1 }
