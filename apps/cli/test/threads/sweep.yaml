arrivalRate: 1.8
servers: 2
service: { type: witness, mean: 1 }
startupRate: 2
capacity: 6
costs: { holding: 1, lostCustomer: 20 }
simulate: { arrivals: 400000 }
sweeps:
  - { vary: arrivalRate, values: [1.5, 2, 2.5] }
  # These points share a queue, and so what a thread has already computed for it.
  - { vary: capacity, values: [4, 5, 7, 8] }
